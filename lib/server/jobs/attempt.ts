import { relayDocument } from '@/emails/notices/unsent';
import { holdToRecord } from '../cases/letters/hold';
import { threadOf } from '../cases/letters/thread';
import { db, inTransaction } from '../database/client';
import type { Mail } from '../database/generated/client';
import { toJson } from '../database/json';
import { addresseesOf, copiesOf, type Copy } from '../mail/copies';
import { failureOf, type Failure } from '../mail/failure';
import { inMs, whileLeased } from '../mail/lease';
import { partsOf } from '../mail/parts';
import { mailTo } from '../mail/recipients';
import { noteServerAnswered, noteServerFailed, pauseMsAfter } from '../mail/server-state';
import { oversizeOf, setLimitBytes } from '../mail/size';
import { handOver, type Handed } from '../mail/transport';
import { now } from '../platform/clock';
import { log } from '../platform/log';
import { settings } from '../platform/settings';

/** Hands over a mail that the caller has claimed, and stores what came of it. */
export async function attempt(smtpUrl: string, mail: Mail, address: string): Promise<Failure | undefined> {
  const handed = await whileLeased(mail, () => handOverParts(smtpUrl, mail, address)).catch(
    (error: unknown): Handed => ({ copies: [], failure: failureOf(error) }),
  );
  if (!handed) return undefined;
  const { failure } = handed;
  const sentTo = (!failure && handed.copies.find(({ refusal }) => !refusal)?.address) || address;
  const isTried = ({ address }: Copy): boolean => handed.copies.some((each) => each.address === address);
  const copies = [...copiesOf(mail).filter((each) => !isTried(each)), ...handed.copies].filter(
    (each) => each.address !== sentTo,
  );
  await (failure ? storeFailure(mail, failure, copies) : storeAcceptance(mail, sentTo, copies));
  if (!failure?.fault) await noteServerAnswered();
  return failure;
}

async function handOverParts(smtpUrl: string, mail: Mail, address: string): Promise<Handed | null> {
  const { id, messageId } = mail;
  const setBytes = setLimitBytes();
  if (setBytes && mail.kind === 'letter' && (await oversizeOf(mail)).bytes > setBytes)
    return { copies: [], failure: { obstacle: 'too-large', lastError: '' } };
  // A slow mail server leaves time for an act, so a letter is held against the record once more at the last instant.
  const isStillTrue = async (): Promise<boolean> => mail.kind !== 'letter' || holdToRecord(id, { inHand: true });
  const parts = partsOf({ ...mail, ...(await threadOf(mail)) });
  const addressees = await addresseesOf(mail, address);
  // A copy that one part has reached still needs the others.
  if (parts.length > 1) addressees.reached = [];
  for (let next = mail.partsSent; ; next++) {
    const handed = await handOver(smtpUrl, parts[next]!, addressees, isStillTrue);
    if (!handed || handed.failure || next === parts.length - 1) return handed;
    const where = { id, messageId, bouncedAt: null };
    if ((await db().mail.updateMany({ where, data: { partsSent: next + 1 } })).count === 0) return null;
  }
}

async function storeFailure(mail: Mail, failure: Failure, copies: Copy[]): Promise<void> {
  const { id, attempts } = mail;
  const { obstacle, lastError, fault } = failure;
  log.warn({ mail: id, attempts, ...failure }, 'A mail was not delivered');
  if (obstacle === 'set-up') await tellAdministrators(mail, lastError);
  await db().mail.updateMany({
    where: { id, attempts, state: 'queued' },
    data: {
      ...{ obstacle, lastError: lastError || null, copies, leasedUntil: null },
      state: obstacle === 'refused' || obstacle === 'too-large' ? 'failed' : 'queued',
      nextAttemptAt: fault ? await noteServerFailed(failure) : inMs(pauseMsAfter(failure, attempts)),
      ...(obstacle === 'too-large' && { oversize: toJson(await oversizeOf(mail)) }),
    },
  });
}

/** A server that will not relay mostly still delivers to its own people. They are told once, however many mails wait. */
function tellAdministrators({ party, kind }: Mail, answer: string): Promise<void> {
  return inTransaction(async (tx) => {
    if (kind !== 'letter' || (await tx.mail.count({ where: { party, state: 'queued', obstacle: 'set-up' } })) > 0)
      return;
    const admins = await tx.user.findMany({ where: { party, active: true, role: 'admin' } });
    await mailTo(tx, admins, (words) => relayDocument(words, answer, `${settings().url}/outbox?state=queued`));
  });
}

/** Even if the lease was lost meanwhile: the mail has gone. A crash before this sends it again. */
function storeAcceptance({ id, kind, messageId }: Mail, sentTo: string, copies: Copy[]): Promise<void> {
  // A link to an account must not outlive its delivery in the database, or in a backup.
  const wiped = kind === 'account' ? { text: '', html: '' } : {};
  return inTransaction(async (tx) => {
    const handed = { acceptedAt: now(), sentTo, copies, leasedUntil: null, ...wiped };
    await tx.mail.updateMany({ where: { id, messageId }, data: handed });
    // Its bounce may have come first.
    await tx.mail.updateMany({
      where: { id, messageId, bouncedAt: null },
      data: { state: 'accepted', obstacle: null, lastError: null, awaitsOfficer: false },
    });
  });
}
