import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import type { Limits } from '@/lib/compliance/limits';
import type { Station } from '@/lib/compliance/station';
import type { Values } from '@/lib/i18n/problem';
import type { Act, Channel } from './act';
import type { RoundEdition } from './round-edition';

export const STATUSES = [
  'draft',
  'awaiting-receipt',
  'awaiting-response',
  'reminder-due',
  'awaiting-reminder-receipt',
  'final-period',
  'deemed-agreed',
  'extra-time',
  'overdue',
  'objected',
  'agreed',
  'withdrawn',
] as const;
export type Status = (typeof STATUSES)[number];

export const DERIVATION_CODES = [
  'from-receipt',
  'from-cover-fax',
  'from-first-receipt',
  'from-reminder-receipt',
  'from-early-reminder',
  'extra-time-asked',
  'extra-time-granted',
  'silence',
] as const;

/** How a date was reached. */
export interface Derivation {
  code: (typeof DERIVATION_CODES)[number];
  values: Values;
}

export interface DerivedDay {
  day: Day;
  why: Derivation;
}

export interface ExtraTime {
  askedOn?: Day;
  /** The day that the affected Party last named, whether or not it governs. */
  askedUntil?: Day;
  grantedOn?: Day;
  /** The day that governs. In a 4.4 round there is none before a grant. */
  until?: DerivedDay;
}

/** One run of the time to answer and the final period. What has not happened is absent. */
export interface Round {
  item: '4.2' | '4.4';
  /** The number of the `send` or `propose` act. */
  openedBy: number;
  channel?: Channel;
  sentOn: Day;
  /** That of the day on which the assignment was first sent. */
  edition: RoundEdition;
  needsCoverFax: boolean;
  coverFaxOn?: Day;
  receivedOn?: Day;
  /** R. */
  periodStart?: Day;
  /** R and the time to answer. */
  periodEnd?: DerivedDay;
  /** Whether an act on which R rests was entered after `periodEnd`. */
  enteredLate: boolean;
  remindedOn?: Day;
  /** Q. */
  reminderReceivedOn?: Day;
  /** Q and the final period. */
  finalDay?: DerivedDay;
  /** An irregular reminder starts nothing, but its receipt could be held against the affected Party. */
  earlyReminderOn?: Day;
  earlyReminderReceivedOn?: Day;
  /** A reminder sent after extra time barred deemed consent, or after the round ended. It has no legal effect. */
  chasedOn?: Day;
  extraTime?: ExtraTime;
  deemedConsentBarred: boolean;
  /** The day of the refusal, the agreement or the withdrawal that ended the round. */
  closedOn?: Day;
  /** It may be later than the answer that ended the round. */
  withdrawnOn?: Day;
}

export interface CounterProposal {
  /** The number of the objection. */
  act: number;
  on: Day;
  text?: string;
  station?: Station;
}

export interface Outcome {
  basis: 'agreed' | 'counter-proposal-accepted' | 'deemed-agreed';
  on: Day;
  /** An old case's consent, whose `on` only stands in for a day that is not known. */
  undated?: true;
  /** The act that gave consent; silence has none, and has `why` instead. */
  act?: number;
  why?: Derivation;
  /** Exactly what was agreed: the lower of what was asked and what is allowed. */
  station: Station;
  limits?: Limits;
  /** With `limits`: the characteristics that they were set on. */
  asked?: Station;
  /** The conditions that bind: those of the agreement, or the text of the accepted counter-proposal. */
  conditions?: string;
  /** Deemed consent to an emission of which a part lies in 820-821 MHz, or may for all we know. */
  excludes820To821Mhz: boolean;
}

export interface AssignmentState {
  id: string;
  /** The other Party's number for the station, as last given. */
  theirId?: string;
  status: Status;
  dueOn: Day | null;
  dueOnWhy: Derivation | null;
  /** The earliest deadline that could be held against the affected Party, while it owes an answer. */
  answerBy: Day | null;
  answerByWhy: Derivation | null;
  /** The latest round; none in a draft. */
  round: Round | null;
  earlierRounds: Round[];
  /** The characteristics now asked for, or agreed. */
  station: Station;
  counterProposal: CounterProposal | null;
  outcome: Outcome | null;
  disputed: boolean;
}

/** Why an act has no effect on an assignment. */
export type Obstacle =
  | 'not-sent'
  | 'no-cover-fax-needed'
  | 'period-not-started'
  | 'reminder-too-early'
  | 'no-reminder'
  | 'reminder-was-early'
  | 'extra-time-not-asked'
  | 'already-refused'
  | 'already-agreed'
  | 'already-deemed-agreed'
  | 'already-withdrawn'
  | 'no-refusal'
  | 'no-counter-proposal'
  | 'empty-proposals'
  | 'already-disputed'
  | 'no-dispute'
  | 'crossed-consent';

export type FlagCode =
  | Obstacle
  | 'repeat'
  | 'round-over'
  | 'extra-time-runs'
  | 'lacks-calculations'
  | 'lacks-counter-proposal'
  | 'conditions-after-consent'
  | 'after-cancellation'
  | 'crossed-by-consent'
  | 'other-characteristics';

export interface Flag {
  /** `irregular` and `repeat`: the act moves nothing for these assignments. `note`: it counts, with this remark. */
  kind: 'irregular' | 'repeat' | 'note';
  code: FlagCode;
  assignments: string[];
}

/** An act with its corrections applied. */
export interface ActState extends Act {
  flags: Flag[];
  voided: boolean;
  /** The numbers of the corrections in force. */
  correctedBy: number[];
}

export interface RequestState {
  day: Day;
  requestingParty: Party;
  affectedParty: Party;
  /** In the order of the file's stations. */
  assignments: AssignmentState[];
  /** Those dated up to `day`, by day and then in the order entered; voided ones and corrections too. */
  acts: ActState[];
  /** The next day on which a status or a date changes with no further act. */
  nextChangeOn: Day | null;
}
