import { isMailHeld } from '../backup/safekeeping';
import { now } from '../platform/clock';
import { db } from '../database/client';
import type { Mail, Prisma } from '../database/generated/client';
import { administrationOf } from '../installation/contacts';
import { deliverIn } from '../platform/queue';
import { log } from '../platform/log';
import { settings } from '../platform/settings';
import { holdToRecord } from '../cases/letters/hold';
import { addresseesOf, copiesOf, type Copy } from '../mail/copies';
import { claim, inMs, isFree, whileLeased } from '../mail/lease';
import { failureOf, handOver, type Failure, type Handed } from '../mail/transport';

const FIRST_PAUSE_MS = 5_000;
const LONGEST_PAUSE_MS = 30_000;

/** Ends every pause after a failure. For a start, which often follows a mended setting. */
export async function endPauses(): Promise<void> {
  await db().mail.updateMany({ where: { state: 'queued' }, data: { nextAttemptAt: now() } });
}

/** Hands the waiting mail to the mail server, letters first. Each goes at least once; any number of workers may run this. */
export async function deliverMail(): Promise<void> {
  const { smtpUrl } = settings();
  if (!smtpUrl || (await isMailHeld())) return;
  const waiting = await db().mail.findMany({
    where: isDue(),
    select: { id: true, attempts: true, address: true, toParty: true },
    orderBy: [{ kind: 'asc' }, { attempts: 'asc' }, { createdAt: 'asc' }],
  });
  for (const each of waiting) {
    const address = each.address ?? (each.toParty && (await administrationOf(each.toParty)).email);
    if (!address) {
      await db().mail.updateMany({ where: { id: each.id, state: 'queued' }, data: { obstacle: 'no-address' } });
      continue;
    }
    const mail = (await mayLeave(each.id)) ? await claim(each, address) : undefined;
    const failure = mail && (await attempt(smtpUrl, mail, address));
    if (failure?.obstacle === 'server-down') {
      // The others would each wait for the same timeout.
      await db().mail.updateMany({
        where: { ...isFree(), OR: [{ obstacle: null }, { obstacle: { not: 'no-address' } }] },
        data: failure,
      });
      break;
    }
  }
  await planNextPass();
}

/** A mail that cannot be held against its record waits, and does not keep the others back. */
async function mayLeave(id: string): Promise<boolean> {
  try {
    return await holdToRecord(id);
  } catch (error) {
    log.error({ err: error, mail: id }, 'A mail could not be held against the record');
    const data = { obstacle: 'deferred', nextAttemptAt: inMs(LONGEST_PAUSE_MS) };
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

async function attempt(smtpUrl: string, mail: Mail, address: string): Promise<Failure | undefined> {
  const { id, attempts } = mail;
  // A slow mail server leaves time for an act, so a letter is held against the record once more at the last instant.
  const isStillTrue = async (): Promise<boolean> => mail.kind !== 'letter' || holdToRecord(id, { inHand: true });
  const addressees = await addresseesOf(mail, address);
  const handed = await whileLeased(mail, () => handOver(smtpUrl, mail, addressees, isStillTrue)).catch(
    (error: unknown): Handed => ({ copies: [], failure: failureOf(error) }),
  );
  if (!handed) return undefined;
  const { failure } = handed;
  const sentTo = (!failure && handed.copies.find(({ refusal }) => !refusal)?.address) || address;
  const isTried = ({ address }: Copy): boolean => handed.copies.some((each) => each.address === address);
  const copies = [...copiesOf(mail).filter((each) => !isTried(each)), ...handed.copies].filter(
    (each) => each.address !== sentTo,
  );
  if (failure) {
    log.warn({ mail: id, attempts, ...failure }, 'A mail was not delivered');
    const pauseMs = Math.min(FIRST_PAUSE_MS * 2 ** (attempts - 1), LONGEST_PAUSE_MS);
    const state = failure.obstacle === 'refused' ? 'failed' : 'queued';
    await db().mail.updateMany({
      where: { id, attempts, state: 'queued' },
      data: { ...failure, state, copies, leasedUntil: null, nextAttemptAt: inMs(pauseMs) },
    });
    // An act that was stored during the attempt has left this letter alone.
    if (mail.kind === 'letter') await mayLeave(id);
    return failure;
  }
  // A link to an account must not outlive its delivery in the database, or in a backup.
  const wiped = mail.kind === 'account' ? { text: '', html: '' } : {};
  // Even if the lease was lost meanwhile: the mail has gone. A crash before this line sends it again.
  await db().mail.updateMany({
    where: { id },
    data: {
      state: 'accepted',
      acceptedAt: now(),
      sentTo,
      copies,
      leasedUntil: null,
      obstacle: null,
      lastError: null,
      awaitsOfficer: false,
      ...wiped,
    },
  });
  return undefined;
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
