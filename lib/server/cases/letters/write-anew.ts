import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { todayIn } from '../../platform/clock';
import { db, inTransaction } from '../../database/client';
import { readBlob, storeFiles } from '../../files/blobs';
import { parseInput, prose, withoutEmpty } from '../../platform/input';
import { letterWords } from '../../installation/contacts';
import { log } from '../../platform/log';
import { fileChanged, type NewLetter } from '../../ledger/append';
import { answersRewriter } from '../answers/rewrite';
import { lockRequests } from '../answers/stored';
import { addresseeOf } from '../letter-book/compose';
import { holdLetters, holdToRecord } from './hold';
import { rewriterOf, type Rewriter } from './rewriters';
import { getMail } from '../../mail/outbox';
import { queueMail } from '../../mail/queue-mail';
import { holdBack } from '../approvals/hold-back';
import { letOut } from '../../ledger/outgoing';
import { releaseInHand } from '../../ledger/release';

export const writeAnewSchema = z.object({
  paragraph: prose()
    .optional()
    .describe("Added to the letter. The stopped letter's own paragraph is not carried over."),
  version: z
    .number()
    .int()
    .optional()
    .describe(
      'The version of the request, or the number of entries of another case, that the caller read. The call is refused if it has changed.',
    ),
});

interface Owed extends Rewriter {
  reference: string;
  actNumber: number;
  inLetter?: string;
  assignments: string[];
}

async function owedFor(actor: Actor, id: string): Promise<Owed> {
  await getMail(actor, id);
  requireRole(actor, isOfficer);
  await holdToRecord(id);
  const { reference, actNumber, stop } = await getMail(actor, id);
  if (!reference || !actNumber || !stop?.owed.length) throw new Refusal('conflict', { code: 'mail-nothing-owed' });
  const { inLetter, basis } = await db().mail.findUniqueOrThrow({
    where: { id },
    select: { inLetter: true, basis: true },
  });
  const anew = await (inLetter
    ? answersRewriter(actor, inLetter, basis)
    : rewriterOf(actor, reference, actNumber, stop.owed));
  return { ...anew, reference, actNumber, inLetter: inLetter ?? undefined, assignments: stop.owed };
}

/** With no `hash` it is marked as a preview. */
async function compose(actor: Actor, owed: Owed, paragraph?: string, hash?: string): Promise<NewLetter> {
  const { t } = await letterWords(actor.party);
  const note = t('outbox.writtenAnew', { day: { day: todayIn(actor.party) } });
  const attachments = [];
  for (const { name, contentType, sha256 } of owed.attachments)
    attachments.push({ name, contentType, content: await readBlob(sha256) });
  return owed.compose({ added: paragraph ? [paragraph, note] : [note], attachments, hash });
}

/** What `writeAnew` would write, with nothing queued. */
export async function previewAnew(actor: Actor, id: string): Promise<NewLetter & { version: number; mailed: boolean }> {
  const owed = await owedFor(actor, id);
  return { ...(await compose(actor, owed)), version: owed.version, mailed: owed.isMailed };
}

/**
 * Writes a stopped letter anew from the record as it stands, for the assignments that still need it. It is no act, so it
 * moves no date. If the act goes by fax or post, the letter is kept for printing and is not mailed.
 */
export function writeAnew(actor: Actor, id: string, input: unknown = {}): Promise<{ id: string }> {
  return holdBack(actor, { operation: 'anew', target: id, input, run: (given) => makeAnew(actor, id, given) });
}

async function makeAnew(actor: Actor, id: string, input: unknown): Promise<{ id: string }> {
  await getMail(actor, id);
  requireRole(actor, isOfficer);
  const { paragraph, version } = parseInput(writeAnewSchema, withoutEmpty(input));
  const owed = await owedFor(actor, id);
  const { cases, actNumber, inLetter, basis, assignments } = owed;
  const stored = cases.find(({ reference }) => reference === owed.reference)!;
  if (version !== undefined && version !== owed.version) throw fileChanged();
  const kept = stored.chain[actNumber - 1]!;
  const letter = await compose(actor, owed, paragraph, kept.hash);
  const { subject, text, html, files } = letter;

  const written = await inTransaction(async (tx) => {
    const ids = cases.map((each) => each.id);
    if (inLetter) await lockRequests(tx, ids);
    await holdLetters(tx, stored);
    const read = cases.reduce((sum, { chain }) => sum + chain.length, 0);
    const isCurrent = (await tx.act.count({ where: { caseId: { in: ids } } })) === read;
    // A colleague may have written it meanwhile.
    if (!isCurrent || !isDeepStrictEqual((await getMail(actor, id)).stop?.owed, assignments)) throw fileChanged();
    await letOut(actor.party, [letter], ids);
    const newId = await queueMail(tx, {
      ...{
        kind: 'letter',
        party: actor.party,
        ...(await addresseeOf(stored, actor.party)),
        caseId: stored.id,
        actNumber,
      },
      ...{ subject, text, html, enclosures: [...(await storeFiles(tx, files)), ...owed.attachments] },
      ...{ inLetter, basis },
    });
    if (!owed.isMailed)
      await tx.mail.updateMany({ where: { id: newId }, data: { state: 'failed', obstacle: 'on-paper' } });
    await holdLetters(tx, stored);
    return newId;
  });
  if (!releaseInHand()?.isTrial)
    log.info({ mail: written, inPlaceOf: id, user: actor.id }, 'A letter was written anew');
  return { id: written };
}

/** Takes a stopped letter off the desk, as when its act went by another way. It returns if the reason or what is owed changes. */
export async function markSeenTo(actor: Actor, id: string): Promise<void> {
  const { stop } = await getMail(actor, id);
  requireRole(actor, isOfficer);
  if (!stop) throw new Refusal('conflict', { code: 'mail-not-stopped' });
  await db().mail.updateMany({ where: { id }, data: { awaitsOfficer: false } });
  log.info({ mail: id, user: actor.id }, 'A stopped letter was seen to');
}
