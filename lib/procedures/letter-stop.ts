export const STOP_CODES = [
  'voided',
  'corrected',
  'other-channel',
  'record-changed',
  'irregular',
  'repeat',
  'received',
  'answered',
  'withdrawn',
  'deemed-agreed',
  'extra-time',
  'day-passed',
  'lifted',
  'superseded',
  'closed',
  'reopened',
] as const;
export type StopCode = (typeof STOP_CODES)[number];
export const STOP_KINDS = ['untrue', 'needless'] as const;

/** Why a letter that has not left must not leave. */
export interface StopReason {
  kind: (typeof STOP_KINDS)[number];
  code: StopCode;
}

export interface Stop extends StopReason {
  /** The assignments for which the other Party still needs a letter. One about a case as a whole is owed for the case. */
  owed: string[];
}

/** A letter is written with its act. One that was written anew says when, and for which of the act's assignments. */
export interface WrittenLetter {
  act: number;
  /** The number of the last act on record when it was written. */
  afterAct?: number;
  /** How many editions had been entered by then. */
  editions?: number;
  assignments?: string[];
}

export interface LetterStanding {
  /** Absent while the letter stands. */
  reason?: StopReason;
  /** The assignments of which the act still has something true and useful to say. */
  needed: string[];
}

/** Whether an officer must do something: write anew, or see to an act that the record holds and nobody was told of. */
export function needsOfficer({ code, owed }: Stop): boolean {
  return owed.length > 0 || code === 'irregular' || code === 'day-passed' || code === 'deemed-agreed';
}
