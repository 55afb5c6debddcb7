import { db } from '../database/client';
import type { MailServer, Prisma } from '../database/generated/client';
import { now } from '../platform/clock';
import { deliverSoon } from '../platform/queue';
import type { Failure } from './failure';
import { inMs, isFree } from './lease';

const id = 1;
const MINUTE_MS = 60_000;
export const LONGEST_PAUSE_MS = 60 * MINUTE_MS;

/** Doubles with each failure. What only an administrator can mend starts at a minute, and the rest at 5 s. */
export function pauseMsAfter({ obstacle, fault }: Omit<Failure, 'lastError'>, failures: number): number {
  const needsAdmin = obstacle === 'set-up' || (fault !== undefined && fault !== 'down');
  const longestMs = fault === 'down' ? 15 * MINUTE_MS : LONGEST_PAUSE_MS;
  return Math.min((needsAdmin ? MINUTE_MS : 5_000) * 2 ** (failures - 1), longestMs);
}

export function readServer(): Promise<MailServer | null> {
  return db().mailServer.findUnique({ where: { id } });
}

export async function storeServer(data: Prisma.MailServerUpdateManyMutationInput): Promise<void> {
  await db().mailServer.createMany({ data: { id }, skipDuplicates: true });
  await db().mailServer.updateMany({ data });
}

/** A pause far ahead is left over from a clock that was set back. */
function pauseOf(server: MailServer | null): Date | null {
  const until = server?.pausedUntil;
  return until && until > now() && until <= inMs(2 * LONGEST_PAUSE_MS) ? until : null;
}

async function holdQueue(lastError: string | null, nextAttemptAt: Date): Promise<void> {
  await db().mail.updateMany({
    where: { ...isFree(), OR: [{ obstacle: null }, { obstacle: 'server-down' }] },
    data: { obstacle: 'server-down', lastError, nextAttemptAt },
  });
}

/** After a fault of the set-up, a new mail joins the pause. After a mere outage it is tried, since that costs no login. */
export async function isQueuePaused(): Promise<boolean> {
  const server = await readServer();
  const until = pauseOf(server);
  if (!server || !until || server.fault === 'down') return false;
  await holdQueue(server.lastError, until);
  return true;
}

/** Gives the end of the pause. A failure within a pause does not lengthen it. */
export async function noteServerFailed(failure: Failure): Promise<Date> {
  const { fault, lastError } = failure;
  const server = await readServer();
  const same = server?.fault === fault ? server : null;
  const running = pauseOf(same);
  const failures = (same?.failures ?? 0) + (running ? 0 : 1);
  const pausedUntil = running ?? inMs(pauseMsAfter(failure, failures));
  await storeServer({ fault, lastError, failures, pausedUntil });
  await holdQueue(lastError, pausedUntil);
  return pausedUntil;
}

/** What waited for the server alone goes at once. */
export async function noteServerAnswered(): Promise<void> {
  const data = { fault: null, lastError: null, failures: 0, pausedUntil: null };
  const { count } = await db().mailServer.updateMany({ where: { fault: { not: null } }, data });
  if (count === 0) return;
  await db().mail.updateMany({ where: { state: 'queued', obstacle: 'server-down' }, data: { nextAttemptAt: now() } });
  await deliverSoon(db());
}

export async function endPausesOf(where: Prisma.MailWhereInput): Promise<void> {
  await db().mailServer.updateMany({ data: { pausedUntil: null } });
  await db().mail.updateMany({ where: { ...where, state: 'queued' }, data: { nextAttemptAt: now() } });
}
