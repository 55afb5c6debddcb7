import { addDays, type Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import { URGENCIES } from '@/lib/record/task';
import type { ActType } from './act';
import { chaseAfter } from './deadlines';
import { awaitsAnswer } from './derive-state';
import { groupAssignments } from './group';
import type { AssignmentState, Derivation, DerivedDay, RequestState, Round } from './state';
import { isReceipt, partyOf } from './whose-act';

const URGENT_DAYS = 7;
const SOON_DAYS = 14;

/** For each step: whether the Party must act, and the acts that settle it, the likeliest first. */
const STEPS = {
  send: ['do', 'send'],
  'record-sending': ['do', 'send'],
  'send-cover-fax': ['do', 'cover-fax'],
  'obtain-receipt': ['do', 'receipt'],
  'send-reminder': ['do', 'remind'],
  'obtain-reminder-receipt': ['do', 'reminder-receipt'],
  'consider-extra-time': ['do', 'grant-extra-time'],
  'chase-answer': ['do', 'agree', 'object'],
  'answer-counter-proposal': ['do', 'accept-counter-proposal', 'propose', 'withdraw'],
  'answer-refusal': ['do', 'propose', 'withdraw'],
  'confirm-receipt': ['do', 'receipt'],
  'confirm-reminder-receipt': ['do', 'reminder-receipt'],
  answer: ['do', 'agree', 'object', 'ask-extra-time'],
  'answer-or-consent': ['do', 'agree', 'object', 'ask-extra-time'],
  'answer-after-extra-time': ['do', 'agree', 'object', 'ask-extra-time'],
  'await-answer': ['wait', 'agree', 'object', 'ask-extra-time'],
  'await-final-day': ['wait', 'agree', 'object', 'ask-extra-time'],
  'await-extra-time': ['wait', 'agree', 'object'],
  'await-cover-fax': ['wait', 'cover-fax'],
  'await-proposals': ['wait', 'propose', 'accept-counter-proposal', 'withdraw'],
} as const satisfies Record<string, readonly ['do' | 'wait', ...ActType[]]>;
export type StepCode = keyof typeof STEPS;
export const isStepCode = (code: string): code is StepCode => Object.hasOwn(STEPS, code);
export const STEP_CODES = Object.keys(STEPS).filter(isStepCode);

export interface NextStep {
  code: StepCode;
  /** Whether the Party must act, or waits for the other. */
  kind: 'do' | 'wait';
  /** The acts that settle it and that this Party's officers may enter, the likeliest first. */
  acts: ActType[];
  assignments: string[];
  dueOn: Day | null;
  why: Derivation | null;
  urgency: (typeof URGENCIES)[number];
}

type Step = [StepCode, DerivedDay?];

/** What a Party must do or is waiting for, the most urgent first. */
export function nextSteps(state: RequestState, party: Party, hostedParties: readonly Party[]): NextStep[] {
  const { day, requestingParty } = state;
  const mayEnter = (type: ActType): boolean => {
    const owner = partyOf(type, requestingParty) ?? party;
    return owner === party || isReceipt(type) || !hostedParties.includes(owner);
  };
  const steps = state.assignments.flatMap((assignment) => {
    const found =
      party === requestingParty
        ? requestingSteps(assignment, day)
        : affectedSteps(assignment, hostedParties.includes(requestingParty));
    return found.map(([code, due]): NextStep => {
      const [kind, ...acts] = STEPS[code];
      const dueOn = due?.day ?? null;
      const urgency = kind === 'wait' ? 'waiting' : urgencyOf(code, dueOn, day);
      return {
        code,
        kind,
        acts: acts.filter(mayEnter),
        assignments: [assignment.id],
        dueOn,
        why: due?.why ?? null,
        urgency,
      };
    });
  });
  return groupAssignments(steps, ({ code, dueOn, why }) => JSON.stringify([code, dueOn, why])).sort(byUrgency);
}

/** Lower is more urgent. The final two weeks come before what is merely overdue, since only they end in consent. */
export function rankOf({ code, urgency }: Pick<NextStep, 'code' | 'urgency'>): number {
  return code === 'answer-or-consent' ? -1 : URGENCIES.indexOf(urgency);
}

/** Orders steps, also those of different requests. */
export function byUrgency(a: NextStep, b: NextStep): number {
  const lateness = (step: NextStep): string => step.dueOn ?? '9999';
  return rankOf(a) - rankOf(b) || lateness(a).localeCompare(lateness(b));
}

/** The next day on which a step grows more urgent with no further act. */
export function urgencyChangesOn({ kind, dueOn }: NextStep, day: Day): Day | null {
  if (kind === 'wait' || !dueOn) return null;
  return [-SOON_DAYS, -URGENT_DAYS, 1].map((days) => addDays(dueOn, days)).find((next) => next > day) ?? null;
}

function urgencyOf(code: StepCode, dueOn: Day | null, day: Day): NextStep['urgency'] {
  if (dueOn && dueOn < day) return 'overdue';
  if (code === 'answer-or-consent' || code === 'confirm-reminder-receipt') return 'urgent';
  if (!dueOn) return code === 'send-cover-fax' ? 'soon' : 'normal';
  if (dueOn <= addDays(day, URGENT_DAYS)) return 'urgent';
  return dueOn <= addDays(day, SOON_DAYS) ? 'soon' : 'normal';
}

function requestingSteps({ status, round, counterProposal }: AssignmentState, day: Day): Step[] {
  if (!round) return [['send']];
  if (status === 'objected') return [[counterProposal ? 'answer-counter-proposal' : 'answer-refusal']];
  if (!awaitsAnswer(status)) return [];
  const steps: Step[] = [];
  if (round.needsCoverFax && !round.coverFaxOn) steps.push(['send-cover-fax']);
  if (!round.receivedOn) steps.push(['obtain-receipt']);
  if (round.extraTime && !round.deemedConsentBarred) steps.push(['consider-extra-time', round.finalDay]);
  if (round.deemedConsentBarred) steps.push(duringExtraTime(round, day));
  else if (status === 'awaiting-response') steps.push(['await-answer', round.periodEnd]);
  else if (status === 'reminder-due') steps.push(['send-reminder', round.periodEnd]);
  else if (status === 'awaiting-reminder-receipt') steps.push(['obtain-reminder-receipt']);
  else if (status === 'final-period') steps.push(['await-final-day', round.finalDay]);
  return steps;
}

function duringExtraTime(round: Round, day: Day): Step {
  const end = chaseAfter(round);
  return [end && day > end.day ? 'chase-answer' : 'await-extra-time', end];
}

function affectedSteps({ status, round, answerBy, answerByWhy }: AssignmentState, isSenderHosted: boolean): Step[] {
  if (!round) return isSenderHosted ? [] : [['record-sending']];
  if (status === 'objected') return [['await-proposals']];
  if (!awaitsAnswer(status)) return [];
  const steps: Step[] = [];
  const reminderUnconfirmed = round.remindedOn
    ? !round.reminderReceivedOn
    : round.earlyReminderOn && !round.earlyReminderReceivedOn;
  if (!round.receivedOn) steps.push(['confirm-receipt']);
  if (round.needsCoverFax && !round.coverFaxOn) steps.push(['await-cover-fax']);
  if (round.deemedConsentBarred) return [...steps, ['answer-after-extra-time', chaseAfter(round)]];
  if (reminderUnconfirmed) steps.push(['confirm-reminder-receipt']);
  if (answerBy && answerByWhy) {
    steps.push([status === 'final-period' ? 'answer-or-consent' : 'answer', { day: answerBy, why: answerByWhy }]);
  }
  return steps;
}
