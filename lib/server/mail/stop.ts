import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { stoppedDocument } from '@/emails/notices/stopped';
import { needsOfficer, STOP_CODES, STOP_KINDS, type Stop } from '@/lib/procedures/letter-stop';
import { readStored } from '@/lib/record/stored';
import { now } from '../platform/clock';
import type { Transaction } from '../database/client';
import { Prisma, type Mail } from '../database/generated/client';
import { toJson } from '../database/json';
import { deliverSoon } from '../platform/queue';
import { mailTo, officersOf } from './recipients';
import { settings } from '../platform/settings';
import { keepPast } from './keep-past';
import { isUnleased } from './lease';

/** The columns that holding a mail against the record reads, to be spread into a `select`. */
export const heldColumns = {
  id: true,
  kind: true,
  party: true,
  subject: true,
  state: true,
  obstacle: true,
  stop: true,
  bouncedAt: true,
} as const;
export type HeldMail = Pick<Mail, keyof typeof heldColumns>;

const stopSchema = z.object({ kind: z.enum(STOP_KINDS), code: z.enum(STOP_CODES), owed: z.array(z.string()) });

export function isStopped({ obstacle }: Pick<Mail, 'obstacle'>): boolean {
  return obstacle === 'stopped' || obstacle === 'voided';
}

/** Letters that earlier versions stopped have the obstacle alone. */
export function stopOf(mail: Pick<Mail, 'obstacle' | 'stop'>): Stop | null {
  if (!isStopped(mail)) return null;
  return mail.stop === null ? { kind: 'untrue', code: 'voided', owed: [] } : readStored(stopSchema, mail.stop);
}

/**
 * Stops a mail that has not left and tells the officers why, or with no `stop`, queues a stopped one again.
 * A mail under a lease may be leaving this instant, so only the worker that has it `inHand` stops it.
 */
export async function setStop(tx: Transaction, mail: HeldMail, stop: Stop | null, inHand = false): Promise<void> {
  const { id, kind, party, subject } = mail;
  const known = stopOf(mail);
  if (isDeepStrictEqual(known, stop)) return;
  const where = { id, state: { not: 'accepted' }, ...(!inHand && isUnleased()) } as const;
  if (!stop) {
    const cleared = { obstacle: null, stop: Prisma.DbNull, stoppedAt: null, awaitsOfficer: false };
    // One that came back would only come back again, so it returns to the desk.
    const next = mail.bouncedAt ? { obstacle: 'bounced' } : ({ state: 'queued', nextAttemptAt: now() } as const);
    if (await tx.mail.count({ where })) await keepPast(tx, id, ['stoppedAt']);
    await tx.mail.updateMany({ where, data: { ...cleared, ...next } });
    return deliverSoon(tx);
  }
  const isLetter = kind === 'letter';
  const awaitsOfficer = isLetter && needsOfficer(stop);
  const { count } = await tx.mail.updateMany({
    where,
    data: {
      state: 'failed',
      obstacle: stop.code === 'voided' ? 'voided' : 'stopped',
      stop: toJson(stop),
      leasedUntil: null,
      awaitsOfficer,
      ...(!known && { stoppedAt: now() }),
    },
  });
  // Whoever voids an act or records its receipt expects no less, and sees it on the page.
  const isNews = known
    ? awaitsOfficer && (!needsOfficer(known) || stop.owed.some((each) => !known.owed.includes(each)))
    : awaitsOfficer || (isLetter && stop.code !== 'voided' && stop.code !== 'received');
  if (count === 0 || !isNews) return;
  const url = `${settings().url}/outbox/${id}`;
  await mailTo(tx, await officersOf(tx, party), (words) => stoppedDocument(words, { subject, stop, url }), undefined, {
    about: 'stop',
    mailId: id,
    awaitsOfficer,
  });
}
