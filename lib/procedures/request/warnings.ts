import { addDays, type Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import { DAYS_IN_WEEK } from '@/lib/arrangement/periods';
import { chaseAfter } from './deadlines';
import { awaitsAnswer } from './derive-state';
import { groupAssignments } from './group';
import type { AssignmentState, RequestState, Round } from './state';

const EARLY_WARNINGS_DAYS = [14, 7];
const DAILY_WARNINGS_DAYS = 2;

export const WARNING_CODES = [
  'silence-will-be-consent',
  'answer-owed',
  'chase-receipt',
  'chase-cover-fax',
  'chase-reminder-receipt',
  'chase-answer',
] as const;

export interface Warning {
  /** Stable: keep the day on which it was last sent under this key. */
  key: string;
  code: (typeof WARNING_CODES)[number];
  to: Party;
  assignments: string[];
  dueOn: Day | null;
}

interface Rule extends Pick<Warning, 'code' | 'dueOn'> {
  isDue: (lastSentOn: Day | undefined) => boolean;
}

/** The warnings for a Party's officers that have fallen due since each was last sent, so that days off are caught up. */
export function warningsDue(state: RequestState, party: Party, lastSentOn: Readonly<Record<string, Day>>): Warning[] {
  const due = state.assignments.flatMap((assignment): Warning[] => {
    const { id, round, status } = assignment;
    if (!round || !awaitsAnswer(status)) return [];
    const rules = party === state.affectedParty ? toAnswer(assignment, round, state.day) : toChase(round, state.day);
    return rules.flatMap(({ code, dueOn, isDue }) => {
      const key = `${code}/${round.openedBy}/${dueOn ?? ''}`;
      return isDue(lastSentOn[key]) ? [{ key, code, to: party, assignments: [id], dueOn }] : [];
    });
  });
  return groupAssignments(due, (warning) => warning.key);
}

function weekly(code: Warning['code'], dueOn: Day | null, firstOn: Day, day: Day): Rule {
  return { code, dueOn, isDue: (last) => day >= firstOn && (!last || day >= addDays(last, DAYS_IN_WEEK)) };
}

function toAnswer({ answerBy }: AssignmentState, round: Round, day: Day): Rule[] {
  if (round.deemedConsentBarred) {
    const firstOn = addDays(round.extraTime?.grantedOn ?? round.extraTime?.askedOn ?? round.sentOn, DAYS_IN_WEEK);
    return [weekly('answer-owed', chaseAfter(round)?.day ?? null, firstOn, day)];
  }
  if (!answerBy) return [];
  const fellDueOn =
    day >= addDays(answerBy, -DAILY_WARNINGS_DAYS)
      ? day
      : EARLY_WARNINGS_DAYS.map((days) => addDays(answerBy, -days)).findLast((each) => each <= day);
  if (!fellDueOn) return [];
  return [{ code: 'silence-will-be-consent', dueOn: answerBy, isDue: (last) => !last || last < fellDueOn }];
}

function toChase(round: Round, day: Day): Rule[] {
  const lacking = (code: Warning['code'], since: Day): Rule => weekly(code, null, addDays(since, DAYS_IN_WEEK), day);
  const rules: Rule[] = [];
  if (!round.receivedOn) rules.push(lacking('chase-receipt', round.sentOn));
  if (round.needsCoverFax && !round.coverFaxOn) rules.push(lacking('chase-cover-fax', round.sentOn));
  if (round.deemedConsentBarred) {
    const end = chaseAfter(round)?.day;
    if (end && day > end) rules.push(weekly('chase-answer', end, end, day));
  } else if (round.remindedOn && !round.reminderReceivedOn) {
    rules.push(lacking('chase-reminder-receipt', round.remindedOn));
  }
  return rules;
}
