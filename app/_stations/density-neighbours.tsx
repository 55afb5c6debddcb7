'use client';

import type { ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';
import type { StationResult } from '@/lib/compliance/result';
import { describeNeighbours } from '@/lib/wording/kept-check';

const ORIGINS = ['checked', 'registered'] as const;

/** The stations that fill the circle in which this one fails on density. */
export function DensityNeighbours({ result }: { result: StationResult }): ReactNode {
  const words = useWords();
  const { t } = words;
  if (!result.densityNeighbours) return null;
  const named = result.densityNeighbours.named.toSorted((a, b) => a.id.localeCompare(b.id, 'en', { numeric: true }));
  return (
    <section aria-label={t('keptChecks.neighbours.title')} className="bg-paper space-y-1 rounded-md p-3 text-sm">
      <h3>{t('keptChecks.neighbours.title')}</h3>
      {ORIGINS.map((origin) => {
        const own = named.filter(({ registered }) => registered === (origin === 'registered'));
        return (
          own.length > 0 && (
            <div key={origin}>
              <p className="font-medium">{t(`keptChecks.neighbours.${origin}`, { count: own.length })}</p>
              <p className="text-muted wrap-anywhere">
                {own.map(({ id, name }) => (name ? `${id} (${name})` : id)).join(', ')}
              </p>
            </div>
          )
        );
      })}
      {describeNeighbours(result, words, 0).map((text) => (
        <p key={text}>{text}</p>
      ))}
    </section>
  );
}
