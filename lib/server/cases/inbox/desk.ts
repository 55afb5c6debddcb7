import { dayIn, daysBetween } from '@/lib/arrangement/day';
import { otherParty, type Party } from '@/lib/arrangement/party';
import { URGENCIES } from '@/lib/record/task';
import { isStaff } from '../../accounts/roles';
import { db, inTransaction } from '../../database/client';
import { addressesOf } from '../../installation/contacts';
import { mailTo, officersOf } from '../../mail/recipients';
import { todayIn } from '../../platform/clock';
import { settings } from '../../platform/settings';
import { watchedBy } from '../people/cover';
import type { ListedTask, TaskSource } from '../tasks/source';
import { messagesVisibleTo, pageOfMessage } from './stored';

const MOST_IN_MAIL = 20;

/** A letter is urgent from the start: it may be a request, whose period runs whether or not anybody reads it. */
export const inboxTasks: TaskSource = async (actor, { kind, whose, limit }) => {
  if (!isStaff(actor) || kind === 'wait') return { items: [], total: 0 };
  const { party } = actor;
  const userId = { in: whose === 'mine' ? await watchedBy(party, actor.id) : [] };
  const responsibilities = { where: { party }, select: { user: { select: { id: true, name: true } } } };
  const matches = {
    select: { case: { select: { reference: true, responsibilities } } },
    orderBy: { case: { reference: 'asc' } },
  } as const;
  // Mail that belongs to no case is everybody's.
  const mine = [{ matches: { none: {} } }, { matches: { some: { case: { responsibilities: { some: { userId } } } } } }];
  const where = { ...messagesVisibleTo(actor), state: 'unread' as const, ...(whose === 'mine' && { OR: mine }) };
  const items: ListedTask[] = [];
  for (const isLetter of [true, false]) {
    const rows = await db().inboxMessage.findMany({
      where: { ...where, kind: isLetter ? 'letter' : { not: 'letter' } },
      orderBy: [{ arrivedAt: 'asc' }, { id: 'asc' }],
      take: limit,
      select: { id: true, subject: true, fromAddress: true, arrivedAt: true, matches },
    });
    const urgency = isLetter ? 'urgent' : 'normal';
    for (const { id, subject, fromAddress, arrivedAt, matches } of rows) {
      const officers = new Map(
        matches.flatMap((match) => match.case.responsibilities).map(({ user }) => [user.id, user.name]),
      );
      items.push({
        code: isLetter ? 'read-mail' : 'read-notice',
        ...{ kind: 'do', urgency, rank: URGENCIES.indexOf(urgency), dueOn: null, since: dayIn(party, arrivedAt) },
        ...{ subjectId: id, path: pageOfMessage(id), title: subject || fromAddress },
        responsible: [...officers.values()].join(', ') || null,
        responsibleId: officers.size === 1 ? [...officers.keys()][0] : undefined,
        reference: matches[0]?.case.reference ?? '—',
      });
    }
  }
  return { items, total: await db().inboxMessage.count({ where }) };
};

/** Whether an answer may be lying in the Party's inbox. A notice is none, and a stranger cannot stop a reminder. */
export async function isLetterWaiting(party: Party, caseId: string): Promise<boolean> {
  const fromAddress = { in: await addressesOf(otherParty(party)) };
  const message = { party, state: 'unread', kind: 'letter', fromAddress } as const;
  return (await db().inboxMatch.count({ where: { caseId, message } })) > 0;
}

/** Mails the officers once on every day on which mail lies unread. Of several workers, the one that notes the day does. */
export async function chaseUnread(party: Party): Promise<void> {
  const where = { party, state: 'unread', forAdmins: false } as const;
  const today = todayIn(party);
  const count = settings().smtpUrl ? await db().inboxMessage.count({ where }) : 0;
  if (count === 0) return;
  await inTransaction(async (tx) => {
    const officers = await officersOf(tx, party);
    if (officers.length === 0) return;
    if ((await tx.inboxChase.createMany({ data: { party, sentOn: today }, skipDuplicates: true })).count === 0) return;
    const oldest = await tx.inboxMessage.findMany({
      where,
      orderBy: { arrivedAt: 'asc' },
      take: MOST_IN_MAIL,
      select: { subject: true, fromAddress: true, arrivedAt: true },
    });
    await mailTo(tx, officers, ({ t }) => ({
      title: t('inboxChase.subject', { count }),
      blocks: [
        { type: 'paragraph', text: t('inboxChase.why') },
        ...oldest.map(({ subject, fromAddress, arrivedAt }) => ({
          type: 'paragraph' as const,
          text: t('inboxChase.line', {
            ...{ subject: subject || '—', from: fromAddress || '—' },
            days: daysBetween(dayIn(party, arrivedAt), today),
          }),
        })),
        { type: 'link', text: t('inboxChase.open'), url: `${settings().url}/inbox` },
      ],
      footer: t('noticeMail.why'),
    }));
  });
}
