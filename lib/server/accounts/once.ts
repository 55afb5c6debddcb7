import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from './actor';
import { now } from '../platform/clock';
import { inTransaction } from '../database/client';

/**
 * Does `work` once for each key of a user, and gives the same answer to every repeat. The key is stored in the
 * transaction of the work, so a refusal or a crash leaves it unspent, and a repeat that overlaps waits for the first.
 */
export function once(actor: Actor, key: string, fingerprint: string, work: () => Promise<string>): Promise<string> {
  const where = { userId_key: { userId: actor.id, key } };
  return inTransaction(async (tx) => {
    const data = { ...where.userId_key, fingerprint, body: '', createdAt: now() };
    const { count } = await tx.answer.createMany({ data, skipDuplicates: true });
    if (count > 0) return (await tx.answer.update({ where, data: { body: await work() } })).body;
    const earlier = await tx.answer.findUniqueOrThrow({ where });
    if (earlier.fingerprint !== fingerprint) throw new Refusal('invalid', { code: 'idempotency-key-reused' });
    return earlier.body;
  });
}
