'use client';

import type { ReactNode, SyntheticEvent } from 'react';
import { StationFields } from '@/app/_stations/station-fields';
import { stationRecordOf } from '@/app/_stations/station-record';
import { useWords } from '@/app/_ui/words';
import { toRecord } from '@/lib/formats/columns';
import type { Answer, Row } from './sheet';

const PREFIX = 'row.station.';

interface Props {
  row: Row;
  changed: Answer['station'];
  onChange: (station: Answer['station']) => void;
}

/** The characteristics that a refusal proposes in place of those asked for (4.5). */
export function CounterStation({ row, changed, onChange }: Props): ReactNode {
  const { t } = useWords();
  if (!changed)
    return (
      <button type="button" className="button button-small" onClick={() => onChange(toRecord(row.station))}>
        {t('act.change')}
      </button>
    );
  function read({ currentTarget: { form } }: SyntheticEvent<HTMLFieldSetElement>): void {
    if (form) onChange(stationRecordOf(new FormData(form), PREFIX));
  }
  return (
    <div className="space-y-2">
      {/* The position's tools fill fields without a change event. */}
      <fieldset onChange={read} onBlur={read} className="min-w-0 space-y-3">
        <legend className="text-sm font-semibold">{t('act.changedOf', { id: row.id })}</legend>
        <StationFields prefix={PREFIX} defaults={changed} fixed={['id', 'party', 'kind', 'operator']} />
      </fieldset>
      <button type="button" className="button button-small" onClick={() => onChange(undefined)}>
        {t('act.leaveUnchanged')}
      </button>
    </div>
  );
}
