import type { Day } from '@/lib/arrangement/day';
import { currentState } from '@/lib/procedures/request';
import type { Mail } from '../../database/generated/client';
import { now } from '../../platform/clock';
import { requestsOfLetter } from '../answers/stored';
import { readRequest } from '../requests/stored-request';

/** What hangs on a letter's arrival: our silence may be taken for consent, or the other Party's period does not start. */
export type Stake = { code: 'silence'; dueOn: Day } | { code: 'period' | 'none'; dueOn: null };

export const ANSWERS: readonly string[] = ['object', 'agree', 'ask-extra-time'];
const OPENINGS: readonly string[] = ['send', 'propose', 'remind'];

type Letter = Pick<Mail, 'party' | 'caseId' | 'actNumber' | 'inLetter' | 'createdAt'>;

/** The record counts an answer from its day. The other Party has not seen it, so the day is that of the record without it (4.2, 4.4). */
export async function stakeOf({ party, caseId, actNumber, inLetter, createdAt }: Letter): Promise<Stake> {
  const ids = inLetter ? (await requestsOfLetter(inLetter)).map(({ id }) => id) : caseId ? [caseId] : [];
  const days: Day[] = [];
  for (const id of ids) {
    const file = (await readRequest({ id }))?.file;
    if (!file) continue;
    const own = currentState(file, now()).acts.filter(
      (act) => !act.voided && (inLetter ? act.inLetter === inLetter : act.number === actNumber),
    );
    if (file.requestingParty === party) {
      if (own.some(({ type }) => OPENINGS.includes(type))) return { code: 'period', dueOn: null };
      continue;
    }
    const answers = own.filter(({ type }) => ANSWERS.includes(type));
    if (answers.length === 0) continue;
    const named = new Set(answers.flatMap(({ assignments }) => assignments));
    const first = Math.min(...answers.map(({ number }) => number));
    const before = currentState({ ...file, acts: file.acts.filter(({ number }) => number < first) }, createdAt);
    for (const { id: assignment, answerBy, status, outcome } of before.assignments) {
      const day = answerBy ?? (status === 'deemed-agreed' && outcome?.on);
      if (day && named.has(assignment)) days.push(day);
    }
  }
  const [dueOn] = days.sort();
  return dueOn ? { code: 'silence', dueOn } : { code: 'none', dueOn: null };
}
