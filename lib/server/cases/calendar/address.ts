import { dayIn, type Day } from '@/lib/arrangement/day';
import type { Actor } from '../../accounts/actor';
import { issueToken } from '../../accounts/tokens';
import { audit } from '../../audit/audit';
import { db, inTransaction } from '../../database/client';
import { settings } from '../../platform/settings';

/** Null if the user has no address. The address itself cannot be read back. */
export async function calendarAddressMadeOn({ id: userId, party }: Actor): Promise<Day | null> {
  const token = await db().token.findFirst({ where: { userId, kind: 'calendar' } });
  return token && dayIn(party, token.createdAt);
}

/** Makes the user's address, and ends any earlier one. */
export function renewCalendarAddress(actor: Actor): Promise<string> {
  return inTransaction(async (tx) => {
    // Without the lock, two renewals at once would leave two live addresses.
    await tx.$executeRaw`SELECT 1 FROM "User" WHERE id = ${actor.id} FOR NO KEY UPDATE`;
    await revokeCalendarAddress(actor);
    await audit(tx, actor, { code: 'token-calendar-created', subject: actor.email });
    return `${settings().url}/calendar/${await issueToken(tx, { userId: actor.id, kind: 'calendar' })}.ics`;
  });
}

export async function revokeCalendarAddress(actor: Actor): Promise<void> {
  await inTransaction(async (tx) => {
    const { count } = await tx.token.deleteMany({ where: { userId: actor.id, kind: 'calendar' } });
    if (count > 0) await audit(tx, actor, { code: 'token-calendar-revoked', subject: actor.email });
  });
}
