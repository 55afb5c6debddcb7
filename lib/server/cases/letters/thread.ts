import { otherParty } from '@/lib/arrangement/party';
import { db } from '../../database/client';
import type { Mail } from '../../database/generated/client';
import { addressesOf } from '../../installation/contacts';
import type { Outgoing } from '../../mail/outgoing';

const MESSAGE_ID = /^<[!-;=?-~]{1,250}>$/;
const MOST_REFERENCES = 20;

/** The headers that file a letter with its case's earlier mail (RFC 5322, 3.6.4), and say if a person sent it (RFC 3834). */
export async function threadOf(mail: Mail): Promise<Pick<Outgoing, 'references' | 'inReplyTo' | 'isAutomatic'>> {
  const { id, kind, party, caseId, actNumber, basis } = mail;
  if (kind !== 'letter' || !caseId) return {};
  const sent = await db().mail.findMany({
    where: { caseId, kind, state: 'accepted', id: { not: id }, toParty: { not: null } },
    select: { messageId: true, party: true, createdAt: true },
  });
  // Anybody can send a message that names the case.
  const known = (await addressesOf(otherParty(party))).map((each) => each.toLowerCase());
  const trusted = [{ fromAddress: { in: known } }, { state: 'recorded' } as const];
  const received = await db().inboxMessage.findMany({
    where: { party, kind: 'letter', OR: trusted, matches: { some: { caseId } } },
    select: { messageId: true, arrivedAt: true },
  });
  const earlier = [
    ...sent.map(({ messageId, createdAt, party: from }) => ({ messageId, at: createdAt, isTheirs: from !== party })),
    ...received.map(({ messageId, arrivedAt }) => ({ messageId: messageId ?? '', at: arrivedAt, isTheirs: true })),
  ]
    .filter(({ messageId }) => MESSAGE_ID.test(messageId))
    .sort((a, b) => a.at.getTime() - b.at.getTime());
  const ids = [...new Set(earlier.map(({ messageId }) => messageId))];
  const inReplyTo = earlier.findLast(({ isTheirs }) => isTheirs)?.messageId ?? ids.at(-1);
  const act =
    actNumber &&
    (await db().act.findFirst({ where: { caseId, number: actNumber }, select: { authorName: true, staffOnly: true } }));
  return {
    inReplyTo,
    // The first names the thread, so it is the middle that is left out.
    references: ids.filter((each, index) => index === 0 || each === inReplyTo || index > ids.length - MOST_REFERENCES),
    // One that was written anew has a basis, and an officer sent it.
    isAutomatic: Boolean(act && act.authorName === null && act.staffOnly === null && basis === null),
  };
}
