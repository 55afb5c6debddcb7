import type { RejectedRow } from '@/lib/formats/read-records';
import type { Problem } from '@/lib/i18n/problem';
import type { CheckedStation } from './checked';

export interface CheckProgress {
  stage: 'sending' | 'checking' | 'receiving';
  done: number;
  total: number;
}

/** A line of a check's answer. Without `end`, the answer was cut off and counts for nothing. */
export type CheckEvent =
  | ({ type: 'progress' } & CheckProgress)
  | { type: 'stations'; stations: CheckedStation[] }
  | { type: 'end'; rejected: RejectedRow[]; flagged: RejectedRow[]; fileName: string; serviceRadiusKm?: number }
  | { type: 'failed'; problems: Problem[] };
