import { isMailHeld } from '../backup/safekeeping';
import { now } from '../platform/clock';
import { db } from '../database/client';
import type { Prisma } from '../database/generated/client';
import { administrationOf } from '../installation/contacts';
import { deliverIn, deliverSoon } from '../platform/queue';
import { log } from '../platform/log';
import { settings } from '../platform/settings';
import { holdToRecord } from '../cases/letters/hold';
import { chaseLetters } from '../cases/letters/chase';
import { claim, inMs, isFree } from '../mail/lease';
import { endPausesOf, isQueuePaused, LONGEST_PAUSE_MS, readServer, storeServer } from '../mail/server-state';
import { setLimitBytes } from '../mail/size';
import { askForLimit } from '../mail/transport';
import { attempt } from './attempt';

const UNHELD_PAUSE_MS = 30_000;
/** How long the other mail waits for a slow attempt before it goes on beside it. */
const PATIENCE_MS = 20_000;
const MOST_AT_ONCE = 4;

type UnderWay = Set<Promise<unknown>>;

/** Ends every pause after a failure. For a start, which often follows a mended setting. */
export async function endPauses(): Promise<void> {
  // A wrong setting is refused now, and not at each attempt.
  setLimitBytes();
  await endPausesOf({});
  await storeServer({ isAsked: false, failures: 0 });
}

/** Hands the waiting mail to the mail server, letters first. Each goes at least once; any number of workers may run this. */
export async function deliverMail({ patienceMs = PATIENCE_MS } = {}): Promise<void> {
  const { smtpUrl } = settings();
  if (!smtpUrl || (await isMailHeld())) return;
  await chaseLetters().catch((error: unknown) => log.error({ err: error }, 'Unsent letters could not be chased'));
  const underWay: UnderWay = new Set();
  await pass(smtpUrl, underWay, patienceMs);
  while (underWay.size > 0) {
    await anyWithin(underWay, patienceMs);
    if (!(await isMailHeld())) await pass(smtpUrl, underWay, patienceMs);
  }
  const server = await readServer();
  if (!server?.isAsked && !server?.fault) await askForLimit(smtpUrl);
  await planNextPass();
}

async function anyWithin(work: Iterable<Promise<unknown>>, limitMs: number): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await Promise.race([...work, new Promise((resolve) => (timer = setTimeout(resolve, limitMs)))]);
  clearTimeout(timer);
}

async function pass(smtpUrl: string, underWay: UnderWay, patienceMs: number): Promise<void> {
  const waiting = await db().mail.findMany({
    where: isDue(),
    select: { id: true, attempts: true, address: true, toParty: true },
    orderBy: [{ kind: 'asc' }, { attempts: 'asc' }, { createdAt: 'asc' }],
  });
  const server = { isDown: false };
  for (const each of waiting) {
    const address = each.address ?? (each.toParty && (await administrationOf(each.toParty)).email);
    if (!address) {
      await db().mail.updateMany({ where: { id: each.id, state: 'queued' }, data: { obstacle: 'no-address' } });
      continue;
    }
    // The others would each wait for the same timeout, or cost a failed login.
    if (server.isDown || underWay.size >= MOST_AT_ONCE || (await isQueuePaused())) return;
    const mail = (await mayLeave(each.id)) ? await claim(each, address) : undefined;
    if (!mail) continue;
    const work = attempt(smtpUrl, mail, address)
      .then(async (failure) => {
        server.isDown ||= failure?.obstacle === 'server-down';
        if (!failure || mail.kind !== 'letter') return;
        // An act that was stored during the attempt has left this letter alone.
        await mayLeave(mail.id);
        if (failure.obstacle === 'too-large' || failure.obstacle === 'refused') await deliverSoon(db());
      })
      .catch((error: unknown) => log.error({ err: error, mail: mail.id }, 'An attempt could not be stored'))
      .finally(() => underWay.delete(work));
    underWay.add(work);
    await anyWithin([work], patienceMs);
  }
}

/** A mail that cannot be held against its record waits, and does not keep the others back. */
async function mayLeave(id: string): Promise<boolean> {
  try {
    return await holdToRecord(id);
  } catch (error) {
    log.error({ err: error, mail: id }, 'A mail could not be held against the record');
    const data = { obstacle: 'deferred', nextAttemptAt: inMs(UNHELD_PAUSE_MS) };
    await db().mail.updateMany({ where: { id, ...isFree() }, data });
    return false;
  }
}

/** A pause far ahead is left over from a clock that was set back. */
function isDue(): Prisma.MailWhereInput {
  return {
    ...isFree(),
    OR: [{ nextAttemptAt: { lte: now() } }, { nextAttemptAt: { gt: inMs(2 * LONGEST_PAUSE_MS) } }],
  };
}

/** Comes back when the next pause or lease ends, which is sooner than the worker's own minute. */
async function planNextPass(): Promise<void> {
  const ahead = { gt: now() };
  const next = await Promise.all([
    db().mail.aggregate({ where: { state: 'queued', nextAttemptAt: ahead }, _min: { nextAttemptAt: true } }),
    db().mail.aggregate({ where: { state: 'queued', leasedUntil: ahead }, _min: { leasedUntil: true } }),
  ]);
  const ends = [next[0]._min.nextAttemptAt, next[1]._min.leasedUntil].flatMap((end) => end?.getTime() ?? []);
  if (ends.length > 0) await deliverIn(db(), Math.min(...ends) - now().getTime());
}
