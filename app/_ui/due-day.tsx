'use client';

import type { ReactNode } from 'react';
import { daysBetween, type Day } from '@/lib/arrangement/day';
import { useWords } from './words';

/** A day with its distance from today, and under it how it was reached. */
export function DueDay({ day, today, why }: { day: Day; today: Day; why?: string | null }): ReactNode {
  const words = useWords();
  const days = daysBetween(today, day);
  return (
    <>
      <span className="font-medium whitespace-nowrap">{words.day(day)}</span>{' '}
      <span className="text-muted whitespace-nowrap">
        {days < 0 ? words.t('due.ago', { days: -days }) : words.t('due.in', { days })}
      </span>
      {why && <span className="text-muted block text-xs">{why}</span>}
    </>
  );
}
