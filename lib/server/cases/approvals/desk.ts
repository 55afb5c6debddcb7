import type { StuckLetter } from '@/emails/notices/digest';
import { dayIn } from '@/lib/arrangement/day';
import { otherParty, type Party } from '@/lib/arrangement/party';
import { rankOf } from '@/lib/procedures/request';
import { URGENCIES } from '@/lib/record/task';
import { activeOfficers } from '../../accounts/pass-cases';
import { isOfficer } from '../../accounts/roles';
import { db } from '../../database/client';
import { todayIn } from '../../platform/clock';
import { settings } from '../../platform/settings';
import { watchedBy } from '../people/cover';
import type { ListedTask, TaskSource } from '../tasks/source';
import { deadlineOf } from './effects';
import { OPEN, pageOfWaiting, readWaiting, type StoredWaiting } from './stored';

async function openLetters(party: Party, caseId?: string): Promise<StoredWaiting[]> {
  const where = { party, state: { in: OPEN }, ...(caseId && { caseIds: { has: caseId } }) };
  return (await db().waitingLetter.findMany({ where, orderBy: { createdAt: 'asc' } })).map(readWaiting);
}

/** Its author's or their deputy's; and everyone's once the author is no officer any more. */
async function isInHandsOf(watched: string[], { party, authorId }: StoredWaiting): Promise<boolean> {
  return (
    watched.includes(authorId) || (await db().user.count({ where: { id: authorId, ...activeOfficers(party) } })) === 0
  );
}

/**
 * A letter that has not left is on every officer's desk. Once a deadline is at stake, nobody merely waits for it.
 * Any colleague may approve, so one that waits for approval is also in everyone's "Mine".
 */
export const waitingTasks: TaskSource = async (actor, { kind: wanted, whose }) => {
  const { party } = actor;
  const items: ListedTask[] = [];
  const watched = await watchedBy(party, actor.id);
  for (const waiting of isOfficer(actor) ? await openLetters(party) : []) {
    const { id, state, effects, subject, authorId, authorName, changedAt } = waiting;
    const isAuthor = authorId === actor.id;
    const dueOn = await deadlineOf(party, effects);
    const isMyTurn = state === 'approval' ? !isAuthor : await isInHandsOf(watched, waiting);
    const ofMyCase = { caseId: { in: waiting.caseIds }, userId: { in: watched } };
    if (whose === 'mine' && !isMyTurn && !isAuthor && (await db().responsibility.count({ where: ofMyCase })) === 0)
      continue;
    const kind = dueOn || isMyTurn ? 'do' : 'wait';
    if (wanted && wanted !== kind) continue;
    const pressing = dueOn && dueOn < todayIn(party) ? 'overdue' : 'urgent';
    const urgency = dueOn ? pressing : kind === 'do' ? 'soon' : 'waiting';
    const approval = isAuthor ? 'await-approval' : 'approve-letter';
    items.push({
      code: state === 'approval' ? approval : state === 'signature' ? 'sign-letter' : 'rework-letter',
      ...{ kind, urgency, dueOn, since: dayIn(party, changedAt), title: subject, responsible: authorName },
      responsibleId: authorId,
      ...{ subjectId: id, reference: effects[0]?.reference ?? '—', path: pageOfWaiting(id) },
      rank: dueOn ? rankOf({ code: 'answer-or-consent', urgency }) : URGENCIES.indexOf(urgency),
      requestingParty: dueOn ? otherParty(party) : undefined,
    });
  }
  return { items, total: items.length };
};

/** For a warning about a request: the Party's letters on it that somebody may believe to have gone. */
export async function stuckOn(party: Party, caseId: string): Promise<StuckLetter[]> {
  return (await openLetters(party, caseId)).map(({ id, state, effects, authorName }) => ({
    ...{ state, authorName, url: settings().url + pageOfWaiting(id) },
    isObjection: effects.some(({ acts }) => acts.some(({ type }) => type === 'object')),
  }));
}
