'use client';

import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import { Table } from '@/app/_ui/table';
import { useWords } from '@/app/_ui/words';
import { describeComparison, describeStation } from '@/lib/wording/station';
import type { Station } from '@/lib/compliance/station';

export function Characteristics({ station }: { station: Station }): ReactNode {
  return (
    <div className="@container">
      <dl className="grid grid-cols-2 gap-x-4 gap-y-2 text-sm @md:grid-cols-3 @2xl:grid-cols-4">
        {describeStation(station, useWords()).map(({ key, label, value }) => (
          <div key={key} className="min-w-0">
            <dt className="text-muted text-xs">{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

interface ComparisonProps {
  earlier: Station;
  later: Station;
  laterLabel: string;
  /** Leaves out what is the same. */
  changesOnly?: boolean;
}

/** Two versions of a station side by side, the differences marked in words as well as colour. */
export function Comparison({ earlier, later, laterLabel, changesOnly }: ComparisonProps): ReactNode {
  const words = useWords();
  const { t } = words;
  const rows = describeComparison(earlier, later, words).filter(({ changed }) => changed || !changesOnly);
  if (rows.length === 0) return <p className="hint">{t('comparison.same', { id: later.id })}</p>;
  return (
    <Table label={t('comparison.title', { id: later.id })}>
      <thead>
        <tr>
          <th>{later.id}</th>
          <th>{t('comparison.earlier')}</th>
          <th>{laterLabel}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.key} className={row.changed ? 'bg-warn-soft/50' : ''}>
            <th scope="row">{row.label}</th>
            <td>{row.earlier}</td>
            <td className={row.changed ? 'font-semibold' : ''}>
              {row.later} {row.changed && <Badge tone="warn">{t('comparison.changed')}</Badge>}
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
