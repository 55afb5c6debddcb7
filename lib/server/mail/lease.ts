import { now } from '../platform/clock';
import { db } from '../database/client';
import type { Mail, Prisma } from '../database/generated/client';
import { log } from '../platform/log';

/** How long a mail stays with a worker that has died. One that lives renews its lease. */
export const LEASE_MS = 45_000;
const RENEW_EVERY_MS = 10_000;

export const inMs = (ms: number): Date => new Date(now().getTime() + ms);

/** With no worker. A lease far ahead is left over from a clock that was set back. */
export function isUnleased(): Prisma.MailWhereInput {
  const leases = [{ leasedUntil: null }, { leasedUntil: { lte: now() } }, { leasedUntil: { gt: inMs(10 * LEASE_MS) } }];
  return { AND: { OR: leases } };
}

export function isFree(): Prisma.MailWhereInput {
  return { state: 'queued', ...isUnleased() };
}

/** Takes the mail for one attempt, unless another worker has tried it since it was read. */
export async function claim(
  { id, attempts }: Pick<Mail, 'id' | 'attempts'>,
  sentTo: string,
): Promise<Mail | undefined> {
  const [mail] = await db().mail.updateManyAndReturn({
    where: { id, attempts, ...isFree() },
    data: { attempts: attempts + 1, leasedUntil: inMs(LEASE_MS), sentTo },
  });
  return mail;
}

/** Keeps the lease during `work`, since a large enclosure on a slow line can outlast it. */
export async function whileLeased<Result>({ id, attempts }: Mail, work: () => Promise<Result>): Promise<Result> {
  const timer = setInterval(() => {
    db()
      .mail.updateMany({ where: { id, attempts, leasedUntil: { not: null } }, data: { leasedUntil: inMs(LEASE_MS) } })
      .catch((error: unknown) => log.warn({ err: error, mail: id }, 'A lease could not be renewed'));
  }, RENEW_EVERY_MS);
  try {
    return await work();
  } finally {
    clearInterval(timer);
  }
}
