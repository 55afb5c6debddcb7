import type { Problem } from '@/lib/i18n/problem';
import type { CheckedStation, KeptResult } from './checked';

export interface CheckProgress {
  stage: 'sending' | 'checking' | 'receiving';
  done: number;
  total: number;
}

/** A line of a check's answer. Without `end`, the answer was cut off and counts for nothing. */
export type CheckEvent =
  | ({ type: 'progress' } & CheckProgress)
  | { type: 'stations'; stations: CheckedStation[] }
  | ({ type: 'end' } & Omit<KeptResult, 'stations'>)
  | { type: 'failed'; problems: Problem[] };
