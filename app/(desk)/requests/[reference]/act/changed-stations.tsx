'use client';

import { useState, type ReactNode } from 'react';
import { StationFields } from '@/app/_stations/station-fields';
import { typedStations } from '@/app/_stations/station-record';
import { Select } from '@/app/_ui/fields';
import { useSentForm } from '@/app/_ui/sent-form';
import { useWords } from '@/app/_ui/words';
import type { StationRecord } from '@/lib/formats/columns';

/** Lets the officer give changed characteristics for any of the assignments, starting from the present ones. */
export function ChangedStations({
  stations,
  changed,
  onEdit,
}: {
  stations: StationRecord[];
  changed?: StationRecord[];
  onEdit?: (id: string) => void;
}): ReactNode {
  const { t } = useWords();
  const sent = useSentForm();
  const [open, setOpen] = useState(changed ?? (sent ? typedStations(sent) : []));
  const closed = stations.filter(({ id }) => !open.some((each) => each.id === id));
  return (
    <>
      {open.map((station, index) => (
        <fieldset
          key={String(station.id)}
          onChange={() => onEdit?.(String(station.id))}
          className="border-line min-w-0 space-y-3 rounded-md border p-3"
        >
          <legend className="px-1 text-sm font-semibold">{t('act.changedOf', { id: String(station.id) })}</legend>
          <StationFields prefix={`stations.${index}.`} defaults={station} fixed={['id', 'party', 'kind', 'operator']} />
          <button
            type="button"
            className="button button-small"
            onClick={() => setOpen(open.filter((each) => each !== station))}
          >
            {t('act.leaveUnchanged')}
          </button>
        </fieldset>
      ))}
      {closed.length > 0 && (
        <Select
          name="changes"
          className="max-w-sm"
          label={t('act.change')}
          optional
          value=""
          onChange={({ target }) => setOpen([...open, ...closed.filter(({ id }) => id === target.value)])}
          choices={[
            { value: '', label: t('act.chooseAssignment') },
            ...closed.map(({ id }) => ({ value: String(id), label: String(id) })),
          ]}
        />
      )}
    </>
  );
}
