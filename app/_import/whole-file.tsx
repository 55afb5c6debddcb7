'use client';

import { useState, type ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';
import { PARTIES } from '@/lib/arrangement/party';
import { STATION_KINDS } from '@/lib/compliance/station';
import { COLUMNS, type Column } from '@/lib/formats/columns';
import { CommitInput } from './commit-input';
import { Pick } from './pick';
import type { PartProps } from './preview';

/** What no two stations share. */
const OWN: Column[] = ['id', 'latitude', 'longitude', 'replaces'];

/** Values for every row that leaves them out. What the file lacks is offered first. */
export function WholeFile({
  preview,
  choices,
  onChoose,
  statesRadius,
  asksParty,
}: PartProps & { statesRadius?: boolean; asksParty?: boolean }): ReactNode {
  const { t } = useWords();
  const { fill = {} } = choices;
  const [added, setAdded] = useState<string[]>([]);
  const fillable = COLUMNS.filter(
    (column) =>
      !OWN.includes(column) && (statesRadius || column !== 'service_radius_km') && !(asksParty && column === 'party'),
  );
  const shown = fillable.filter(
    (column) => preview.lacking.includes(column) || column in fill || added.includes(column),
  );
  const options: Partial<Record<Column, [string, string][]>> = {
    party: PARTIES.map((party) => [party, t(`party.${party}`)]),
    kind: STATION_KINDS.map((kind) => [kind, t(`check.kind.${kind}`)]),
  };

  return (
    <section aria-label={t('import.fill.title')} className="space-y-2">
      <h3>{t('import.fill.title')}</h3>
      <p className="hint">{t('import.fill.hint')}</p>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(11rem,1fr))] items-end gap-2">
        {shown.map((column) => {
          const field = { label: t(`station.${column}`), value: fill[column] ?? '' };
          const set = (value: string): void => onChoose({ fill: { ...fill, [column]: value.trim() } });
          return options[column] ? (
            <Pick key={column} {...field} options={[['', t('import.fill.none')], ...options[column]]} onPick={set} />
          ) : (
            <CommitInput key={column} {...field} onCommit={set} />
          );
        })}
        <Pick
          unseenLabel
          label={t('import.fill.add')}
          value=""
          options={[
            ['', t('import.fill.add')],
            ...fillable
              .filter((column) => !shown.includes(column))
              .map((column) => [column, t(`station.${column}`)] as const),
          ]}
          onPick={(column) => setAdded([...added, column])}
        />
      </div>
    </section>
  );
}
