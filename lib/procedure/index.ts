import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';
import type { Act, ActType, Command, Context, RequestFile } from './act';
import type { Derivation, Flag, RequestState, Status } from './state';
export * from './act';
export * from './state';

export interface AllowedAct {
  type: ActType;
  party: Party;
  /** `own`: the officer's Party acts. `record`: the other's letter, or proof of its receipt. */
  mode: 'own' | 'record';
  /** `regular`: takes effect today. `earlier`: only with an earlier day. The others are recorded and move nothing. */
  standing: 'regular' | 'earlier' | 'repeat' | 'irregular';
  assignments: string[];
  needsLetter: boolean;
  needsAttachment: boolean;
}
export interface NextStep {
  code: string;
  /** Whether the Party must act, or waits for the other. */
  kind: 'do' | 'wait';
  /** The acts that settle it, the likeliest first. */
  acts: ActType[];
  assignments: string[];
  dueOn: Day | null;
  why: Derivation | null;
  urgency: 'overdue' | 'urgent' | 'soon' | 'normal' | 'waiting';
}
export interface DueReminder {
  /** The number of the act that opened the round. */
  round: number;
  item: '4.2' | '4.4';
  assignments: string[];
  periodStart: Day;
  periodEnd: Day;
  enteredLate: boolean;
}
export interface Warning {
  /** Stable: keep the day on which it was last sent under this key. */
  key: string;
  code: 'silence-will-be-consent' | 'answer-owed' | 'chase-receipt' | 'chase-cover-fax' | 'chase-reminder-receipt' | 'chase-answer';
  to: Party;
  assignments: string[];
  dueOn: Day | null;
}
export declare function deriveState(file: RequestFile, day: Day): RequestState;
/** Today's state, in the zone of the Party that must answer. */
export declare function currentState(file: RequestFile, now: Date): RequestState;
export declare function decide(file: RequestFile, command: Command, context: Context): Act;
export declare function allowedActs(file: RequestFile, context: Context): AllowedAct[];
export declare function correctableActs(file: RequestFile, context: Context): number[];
export declare function nextSteps(state: RequestState, party: Party, hostedParties: readonly Party[]): NextStep[];
export declare function dueReminders(file: RequestFile, now: Date): DueReminder[];
export declare function warningsDue(state: RequestState, party: Party, lastSentOn: Readonly<Record<string, Day>>): Warning[];
export declare function hasLetter(act: Act, hostedParties: readonly Party[]): boolean;
export declare function summaryStatus(state: RequestState): Status;
export declare function describeStatus(words: Words, status: Status): string;
export declare function describeAct(words: Words, act: Pick<Act, 'type' | 'party'>): string;
export declare function describeButton(words: Words, act: Pick<AllowedAct, 'type' | 'party' | 'mode'>): string;
export declare function describeFlag(words: Words, flag: Flag): string;
export declare function describeDerivation(words: Words, why: Derivation): string;
export declare function describeStep(words: Words, step: NextStep): { title: string; help: string };
export declare function describeWarning(words: Words, warning: Warning): string;
