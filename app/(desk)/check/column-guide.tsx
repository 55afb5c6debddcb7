'use client';

import type { ReactNode } from 'react';
import { Section } from '@/app/_ui/section';
import { useWords } from '@/app/_ui/words';
import { COLUMNS, type Column } from '@/lib/formats/columns';

const REQUIRED: Column[] = ['id', 'party', 'kind', 'latitude', 'longitude'];
const DECIDING: Column[] = [
  'frequency_mhz',
  'bandwidth_mhz',
  'eirp_dbm',
  'antenna_height_m',
  'service_radius_km',
  'serving_station',
];
const SETS = [
  ['required', REQUIRED],
  ['deciding', DECIDING],
  ['optional', COLUMNS.filter((column) => !REQUIRED.includes(column) && !DECIDING.includes(column))],
] as const;

export function ColumnGuide(): ReactNode {
  const { t, field } = useWords();
  return (
    <Section title={t('checkPage.columns.title')} hint={t('checkPage.columns.hint')}>
      <div className="grid gap-x-8 gap-y-4 text-sm md:grid-cols-3">
        {SETS.map(([name, columns]) => (
          <div key={name} className="space-y-1.5">
            <h3>{t(`checkPage.columns.${name}`)}</h3>
            <ul className="flex flex-wrap gap-1.5">
              {columns.map((column) => (
                <li key={column} className="bg-paper rounded px-1.5 py-0.5 font-mono text-xs">
                  {field(column)}
                </li>
              ))}
            </ul>
            <p className="text-muted">{t(`checkPage.columns.${name}Hint`)}</p>
          </div>
        ))}
      </div>
    </Section>
  );
}
