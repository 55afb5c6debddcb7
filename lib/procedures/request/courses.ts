import { daysBetween, type Day } from '@/lib/arrangement/day';
import { dayOf } from './past';
import type { ActState, RequestState, Status } from './state';

/** How one assignment went, from its first sending to the first answer. A day that is not known is absent. */
export interface Course {
  id: string;
  operator?: string;
  status: Status;
  /** Known even where the day is not. */
  sentInYear: string;
  sentOn?: Day;
  receivedOn?: Day;
  answeredOn?: Day;
  requestLetter?: string;
  answerLetter?: string;
  /** From receipt, or from sending where no receipt is recorded. Silence is no answer. */
  daysToAnswer?: number;
}

/** Of the assignments that have been sent. */
export function coursesOf({ assignments, acts }: RequestState): Course[] {
  const byNumber = new Map(acts.map((act) => [act.number, act]));
  const answers = firstAnswers(acts);
  return assignments.flatMap(({ id, station, status, round, earlierRounds }): Course[] => {
    const first = earlierRounds[0] ?? round;
    if (!first) return [];
    const [send, answer] = [byNumber.get(first.openedBy), answers.get(id)];
    const [sentOn, answeredOn] = [dayOf(send), dayOf(answer)];
    const start = first.receivedOn ?? sentOn;
    return [
      {
        ...{ id, operator: station.operator, status, sentInYear: first.sentOn.slice(0, 4) },
        ...{ sentOn, receivedOn: first.receivedOn, answeredOn },
        ...{ requestLetter: send?.letter, answerLetter: answer?.letter },
        daysToAnswer: start && answeredOn ? daysBetween(start, answeredOn) : undefined,
      },
    ];
  });
}

function firstAnswers(acts: ActState[]): Map<string, ActState> {
  const answers = new Map<string, ActState>();
  for (const act of acts) {
    if (act.voided || act.past?.bySilence || (act.type !== 'agree' && act.type !== 'object')) continue;
    const unmoved = new Set(act.flags.flatMap(({ kind, assignments }) => (kind === 'note' ? [] : assignments)));
    for (const id of act.assignments) if (!unmoved.has(id) && !answers.has(id)) answers.set(id, act);
  }
  return answers;
}
