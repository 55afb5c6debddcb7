import { Refusal } from '@/lib/i18n/problem';
import { db } from '../database/client';
import { hashToken } from './tokens';

// By the machine's clock, like a sign-in: moving the demo's must not lift a limit.
export const WINDOW_MS = 15 * 60_000;
const FAMILIAR_MS = 90 * 24 * 60 * 60_000;

export interface Limit {
  /** What the attempts have in common. It is stored as a hash, since a password may have been typed as the address. */
  of: string[];
  most: number;
}

const keyOf = (parts: string[]): string => hashToken(JSON.stringify(parts));

/**
 * Counts an attempt before it is judged, so that many at once cannot slip past, and returns how to take it back if it
 * was a good one. A refused attempt counts for nothing, and never lengthens the wait.
 */
export async function countAttempt(limits: Limit[]): Promise<() => Promise<void>> {
  await db().attempts.deleteMany({ where: { endsAt: { lte: new Date(Date.now()) } } });
  const counted: string[] = [];
  async function forgive(): Promise<void> {
    for (const key of counted)
      await db().attempts.updateMany({ where: { key, count: { gt: 0 } }, data: { count: { decrement: 1 } } });
  }
  for (const { of, most } of limits) {
    const key = keyOf(of);
    const changed = await db().$executeRaw`
      INSERT INTO "Attempts" ("key", "count", "endsAt") VALUES (${key}, 1, ${new Date(Date.now() + WINDOW_MS).toISOString()}::timestamptz)
      ON CONFLICT ("key") DO UPDATE SET "count" = "Attempts"."count" + 1 WHERE "Attempts"."count" < ${most}`;
    if (changed === 0) {
      await forgive();
      throw new Refusal('conflict', { code: 'too-many-attempts' });
    }
    counted.push(key);
  }
  return forgive;
}

/** For a reset, after which the failures that led to it must not keep the user out. */
export async function forgetAttempts(...counted: Limit['of'][]): Promise<void> {
  await db().attempts.deleteMany({ where: { key: { in: counted.map(keyOf) } } });
}

/** Where a user has signed in before, strangers' failures from elsewhere do not keep them out. */
export async function signInLimits(address: string, client: string): Promise<Limit[]> {
  const here = { of: ['sign-in', address, client], most: 10 };
  const where = { key: keyOf(['familiar', address, client]), endsAt: { gt: new Date(Date.now()) } };
  if (await db().attempts.count({ where })) return [here];
  return [here, { of: ['client', client], most: 100 }, { of: ['address', address], most: 25 }];
}

export async function rememberClient(address: string, client: string): Promise<void> {
  const [key, endsAt] = [keyOf(['familiar', address, client]), new Date(Date.now() + FAMILIAR_MS)];
  await db().attempts.upsert({ where: { key }, create: { key, count: 0, endsAt }, update: { endsAt } });
}
