import { isRefusal, Refusal } from '@/lib/i18n/problem';
import type { Actor } from './actor';
import { now } from '../platform/clock';
import { inTransaction } from '../database/client';

/** For a refusal whose operation has stored something that must stay, such as why a letter went back to its author. */
export function keptRefusal(refusal: Refusal): Refusal {
  return Object.assign(refusal, { isKept: true });
}

/**
 * Does `work` once for each key of a user, and gives the same answer to every repeat. The key is stored in the
 * transaction of the work, so a refusal or a crash leaves it unspent, and a repeat that overlaps waits for the first.
 */
export async function once(
  actor: Actor,
  key: string,
  fingerprint: string,
  work: () => Promise<string>,
): Promise<string> {
  const where = { userId_key: { userId: actor.id, key } };
  const answer = await inTransaction(async (tx) => {
    const data = { ...where.userId_key, fingerprint, body: '', createdAt: now() };
    const { count } = await tx.answer.createMany({ data, skipDuplicates: true });
    if (count > 0) {
      const body = await work().catch((error: unknown) => {
        if (isRefusal(error) && 'isKept' in error) return error;
        throw error;
      });
      await (typeof body === 'string' ? tx.answer.update({ where, data: { body } }) : tx.answer.delete({ where }));
      return body;
    }
    const earlier = await tx.answer.findUniqueOrThrow({ where });
    if (earlier.fingerprint !== fingerprint) throw new Refusal('invalid', { code: 'idempotency-key-reused' });
    return earlier.body;
  });
  if (typeof answer !== 'string') throw answer;
  return answer;
}
