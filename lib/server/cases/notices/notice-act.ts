import { isDeepStrictEqual } from 'node:util';
import { daysBetween } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import type { Act, AssignmentState, RequestState, Status } from '@/lib/procedures/request';
import type { Transaction } from '../../database/client';
import { followLetters } from '../letters/follow-letters';
import type { NamedRequest, News } from './notice';
import { mailOperators, tell } from './tell';

/** An older letter that a Party's own officer types in is a file being taken over, and no news worth a mail. */
const NEWS_FOR_DAYS = 14;
const KEEPS_CONSENT: Status[] = ['deemed-agreed', 'agreed', 'withdrawn'];
const ANSWERED: Status[] = ['agreed', 'objected', 'withdrawn'];

export interface RecordedAct {
  request: NamedRequest;
  act: Act;
  before: RequestState;
  after: RequestState;
  hostedParties: readonly Party[];
  /** Absent for the worker's act. */
  authorName?: string | null;
  silent?: boolean;
  /** The act stands for a whole letter of answers. */
  sum?: (News & { code: 'act' })['sum'];
  /** The officers have heard of that letter under another of its requests. */
  isTold?: boolean;
}

/** Tells everyone concerned of an act, and updates the outbox by it. To be called in the act's transaction. */
export async function noticeAct(tx: Transaction, recorded: RecordedAct): Promise<void> {
  const { request, act, before, after, hostedParties, silent } = recorded;
  const deemed = new Set(before.assignments.filter(({ status }) => status === 'deemed-agreed').map(({ id }) => id));
  const undone = after.assignments.filter(({ id, status }) => deemed.has(id) && !KEEPS_CONSENT.includes(status));

  for (const party of hostedParties) {
    const audience = { request, party, state: after, hostedParties, silent, actNumber: act.number };
    const news = recorded.isTold ? undefined : newsFor(party, recorded);
    const isOld = act.enteredBy === party && daysBetween(act.on, act.enteredOn) > NEWS_FOR_DAYS;
    if (news) await tell(tx, audience, `act/${act.number}`, news, { byMail: !isOld });
    // What is no news to the officers who entered it still is to the operator.
    if (!news || isOld)
      await mailOperators(tx, audience, { ...newsOf(recorded), assignments: answersChanged(recorded) });
    if (undone.length === 0) continue;
    const assignments = undone.map(({ id }) => id);
    await tell(tx, audience, `undone/${act.number}`, { code: 'consent-undone', assignments, afterAct: act.number });
  }
  await followLetters(tx, request.id, after);
}

/** The assignments whose answer was given, changed or taken back. Deemed consent has notices of its own. */
function answersChanged({ before, after }: RecordedAct): string[] {
  const answerOf = ({ status, outcome }: AssignmentState): unknown =>
    ANSWERED.includes(status) && [status, outcome?.station, outcome?.conditions, outcome?.limits];
  const earlier = new Map(before.assignments.map((each) => [each.id, answerOf(each)]));
  return after.assignments
    .filter((each) => !isDeepStrictEqual(earlier.get(each.id), answerOf(each)))
    .map(({ id }) => id);
}

function newsOf({ act: { type, party, on, assignments, inLetter }, after, sum }: RecordedAct): News & { code: 'act' } {
  const news = { code: 'act', act: { type, party, on }, assignments } as const;
  if (!sum) return news;
  const all = after.acts.flatMap((each) => (each.inLetter === inLetter ? each.assignments : []));
  return { ...news, inLetter, sum, assignments: all };
}

function newsFor(party: Party, recorded: RecordedAct): News | undefined {
  const { act, authorName } = recorded;
  const { type, on, assignments, enteredBy } = act;
  const news = newsOf(recorded);
  if (enteredBy !== party) {
    const kind = act.party === party ? 'proof-of-receipt' : on < act.enteredOn && 'back-dated';
    return kind ? { ...news, entry: { kind, by: enteredBy, authorName: authorName ?? '' } } : news;
  }
  if (act.party !== party) return news;
  return type === 'remind' && !authorName ? { code: 'reminder-queued', on, assignments } : undefined;
}
