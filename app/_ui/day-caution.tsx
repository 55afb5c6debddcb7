import type { ReactNode } from 'react';
import { dayCaution } from '@/lib/wording/day-caution';
import type { Words } from '@/lib/i18n/words';
import { Callout } from './callout';

/** Marks an entry on record that is dated before the Arrangement was signed. */
export function DayCaution({ day, words }: { day: string; words: Words }): ReactNode {
  const caution = dayCaution(words, day);
  return caution && <Callout tone="warn">{caution}</Callout>;
}
