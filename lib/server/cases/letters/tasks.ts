import { dayIn } from '@/lib/arrangement/day';
import { otherParty, type Party } from '@/lib/arrangement/party';
import { rankOf } from '@/lib/procedures/request';
import { URGENCIES } from '@/lib/record/task';
import type { Actor } from '../../accounts/actor';
import { isStaff } from '../../accounts/roles';
import { db } from '../../database/client';
import type { Prisma } from '../../database/generated/client';
import { SENDABLE_AGAIN } from '../../mail/mail-state';
import { getMail } from '../../mail/outbox';
import { todayIn } from '../../platform/clock';
import { watchedBy } from '../people/cover';
import type { ListedTask, TaskSource } from '../tasks/source';
import { ANSWERS, stakeOf, type Stake } from './stake';

const select = {
  ...{ id: true, party: true, subject: true, state: true, obstacle: true, lastError: true },
  ...{ caseId: true, actNumber: true, inLetter: true },
  ...{ createdAt: true, stoppedAt: true, bouncedAt: true, chasedOn: true },
  case: {
    select: {
      reference: true,
      responsibilities: { select: { party: true, userId: true, user: { select: { name: true } } } },
    },
  },
} as const;

export type UnsentLetter = Prisma.MailGetPayload<{ select: typeof select }> & { stake: Stake };

/** Letters that failed or came back, and any other that has not left while our silence may become consent. */
export async function lettersAtStake(party?: Party, where: Prisma.MailWhereInput = {}): Promise<UnsentLetter[]> {
  const answers = await db().$queryRaw<{ id: string }[]>`
    SELECT m.id FROM "Mail" m JOIN "Act" a ON a."caseId" = m."caseId" AND a.number = m."actNumber"
    WHERE m.kind = 'letter' AND (m.state = 'queued' OR m."awaitsOfficer") AND a.body ->> 'type' = ANY(${ANSWERS}::text[])`;
  const failed = { state: 'failed', obstacle: { in: SENDABLE_AGAIN } } as const;
  const mails = await db().mail.findMany({
    where: {
      party,
      kind: 'letter',
      receivedOn: null,
      OR: [failed, { id: { in: answers.map(({ id }) => id) } }],
      AND: where,
    },
    select,
    orderBy: { createdAt: 'asc' },
  });
  const letters = [];
  for (const mail of mails) {
    const stake = await stakeOf(mail);
    if (stake.dueOn || SENDABLE_AGAIN.includes(mail.obstacle ?? '')) letters.push({ ...mail, stake });
  }
  return letters;
}

/** An act takes its task off the desk. This keeps the case there until the act's letter has left. */
export const unsentLetterTasks: TaskSource = async (actor, { kind, whose }) => {
  const { party } = actor;
  const items: ListedTask[] = [];
  const watched = whose === 'mine' && (await watchedBy(party, actor.id));
  for (const letter of isStaff(actor) && kind !== 'wait' ? await lettersAtStake(party) : []) {
    const { id, subject, bouncedAt, createdAt, stake } = letter;
    const responsible = letter.case?.responsibilities.find((each) => each.party === party);
    if (watched && !watched.includes(responsible?.userId ?? '')) continue;
    const { dueOn } = stake;
    const urgency = dueOn && dueOn < todayIn(party) ? 'overdue' : 'urgent';
    const code = bouncedAt ? 'letter-bounced' : 'letter-unsent';
    items.push({
      code: dueOn ? (bouncedAt ? 'answer-bounced' : 'answer-unsent') : code,
      ...{ kind: 'do', urgency, dueOn, since: dayIn(party, bouncedAt ?? createdAt), title: subject },
      ...{ subjectId: id, reference: letter.case?.reference ?? '—', path: `/outbox/${id}` },
      responsible: responsible?.user.name ?? null,
      responsibleId: responsible?.userId,
      rank: dueOn ? rankOf({ code: 'answer-or-consent', urgency }) : URGENCIES.indexOf(urgency),
      requestingParty: dueOn ? otherParty(party) : undefined,
    });
  }
  return { items, total: items.length };
};

/** Null once the letter has left, or is no longer needed. */
export async function stakeOfLetter(actor: Actor, id: string): Promise<Stake | null> {
  await getMail(actor, id);
  return (await lettersAtStake(actor.party, { id }))[0]?.stake ?? null;
}
