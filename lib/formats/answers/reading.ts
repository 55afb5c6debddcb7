import type { Limits } from '@/lib/compliance/limits';
import type { Station } from '@/lib/compliance/station';
import type { Problem } from '@/lib/i18n/problem';

export type AnswerSource = { name: string; bytes: Uint8Array } | { pasted: string };

/** An assignment that the table may answer. */
export interface Candidate {
  reference: string;
  id: string;
  theirId?: string;
  station: Station;
}

export interface Match {
  reference: string;
  id: string;
  by: 'id' | 'theirId' | 'place';
}

export interface RowAnswer {
  /** Absent wherever the station or the outcome is in doubt. */
  outcome?: 'agree' | 'object';
  conditions?: string;
  limits?: Limits;
  calculations?: string;
  counterProposal?: string;
  theirId?: string;
}

export interface AnswerRow {
  /** As its own sheet or table counts it, so that two rows may share a number. */
  row: number;
  cells: string[];
  /** Empty texts where the table has no header. */
  headings: string[];
  match?: Match;
  answer: RowAnswer;
  /** Beside an outcome they are remarks on its conditions. With neither, the row was left unanswered. */
  doubts: Problem[];
}

export interface AnswerReading {
  rows: AnswerRow[];
  /** The text round the tables. */
  notes?: string[];
}
