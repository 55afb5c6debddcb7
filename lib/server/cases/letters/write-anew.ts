import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import type { ComposedLetter } from '@/emails/letters';
import { otherParty } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import { readsAsOneEntry, recordOfLetter } from '@/lib/procedures/request/letter-record';
import { letterDayOf } from '@/lib/procedures/request/whose-act';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { todayIn } from '../../platform/clock';
import { db, inTransaction } from '../../database/client';
import { exchangeFileOf } from '../exchange/outgoing';
import { readBlob, storeFiles } from '../../files/blobs';
import { parseInput, prose, withoutEmpty } from '../../platform/input';
import { letterWords } from '../../installation/contacts';
import { log } from '../../platform/log';
import { visibleRequest } from '../requests/access';
import { checkOfAct, isMailed, lettersOfAct } from '../requests/act-papers';
import { fileChanged } from '../../ledger/append';
import type { StoredRequest } from '../requests/stored-request';
import { holdRequestLetters, holdToRecord } from './hold';
import { getMail } from '../../mail/outbox';
import { queueMail } from '../../mail/queue-mail';

export const writeAnewSchema = z.object({
  paragraph: prose()
    .optional()
    .describe("Added to the letter. The stopped letter's own paragraph is not carried over."),
  version: z
    .number()
    .int()
    .optional()
    .describe('The version of the request that the caller read. The call is refused if it has changed.'),
});

interface Owed {
  request: StoredRequest;
  actNumber: number;
  assignments: string[];
}

async function owedFor(actor: Actor, id: string): Promise<Owed> {
  await getMail(actor, id);
  requireRole(actor, isOfficer);
  await holdToRecord(id);
  const { reference, actNumber, stop } = await getMail(actor, id);
  if (!reference || !actNumber || !stop?.owed.length) throw new Refusal('conflict', { code: 'mail-nothing-owed' });
  return { request: await visibleRequest(actor, reference), actNumber, assignments: stop.owed };
}

/** The letter comes first, then any covering fax. With no `chainHash` they are marked as a preview. */
async function compose(actor: Actor, owed: Owed, paragraph?: string, chainHash?: string): Promise<ComposedLetter[]> {
  const { request, actNumber, assignments } = owed;
  const kept = request.chain[actNumber - 1]!;
  const record = recordOfLetter(request.file, actNumber);
  if (!readsAsOneEntry(record, assignments)) throw new Refusal('conflict', { code: 'mail-needs-new-act' });
  const whole = record.act;
  const named = new Set(assignments);
  const stations = whole.stations?.filter(({ id }) => named.has(id));
  // An act that was corrected to an earlier day is still written to the other Party.
  const act = { ...whole, assignments, enteredOn: letterDayOf(whole), ...(stations && { stations }) };
  const before = { ...request, file: record.earlier };
  const isCheckKept = isDeepStrictEqual([assignments, stations], [kept.act.assignments, kept.act.stations]);
  const words = await letterWords(act.party);
  const note = words.t('outbox.writtenAnew', { day: { day: todayIn(act.party) } });
  const attachments = [];
  for (const { name, contentType, sha256 } of kept.attachments)
    attachments.push({ name, contentType, content: await readBlob(sha256) });
  return lettersOfAct(before, act, {
    authorName: actor.name,
    paragraph: [paragraph, note].filter(Boolean).join('\n\n'),
    attachments,
    check: isCheckKept ? kept.check : await checkOfAct(before, act),
    chainHash,
  });
}

/** What `writeAnew` would write, with nothing queued. */
export async function previewAnew(
  actor: Actor,
  id: string,
): Promise<ComposedLetter & { version: number; mailed: boolean }> {
  const owed = await owedFor(actor, id);
  const { version, file } = owed.request;
  return { ...(await compose(actor, owed))[0]!, version, mailed: isMailed(recordOfLetter(file, owed.actNumber).act) };
}

/**
 * Writes a stopped letter anew from the record as it stands, for the assignments that still need it. It is no act, so it
 * moves no date. If the act goes by fax or post, the letter is kept for printing and is not mailed.
 */
export async function writeAnew(actor: Actor, id: string, input: unknown = {}): Promise<{ id: string }> {
  await getMail(actor, id);
  requireRole(actor, isOfficer);
  const { paragraph, version } = parseInput(writeAnewSchema, withoutEmpty(input));
  const owed = await owedFor(actor, id);
  const { request, actNumber, assignments } = owed;
  if (version !== undefined && version !== request.version) throw fileChanged();
  const { hash, attachments } = request.chain[actNumber - 1]!;
  const { act } = recordOfLetter(request.file, actNumber);
  const { subject, text, html, files } = (await compose(actor, owed, paragraph, hash))[0]!;
  files.push(await exchangeFileOf(request, act, hash));

  const written = await inTransaction(async (tx) => {
    await holdRequestLetters(tx, request.id);
    const isCurrent = await tx.request.count({ where: { id: request.id, version: request.version } });
    // A colleague may have written it meanwhile.
    if (!isCurrent || !isDeepStrictEqual((await getMail(actor, id)).stop?.owed, assignments)) throw fileChanged();
    const newId = await queueMail(tx, {
      ...{ kind: 'letter', party: act.party, toParty: otherParty(act.party), caseId: request.id, actNumber },
      ...{ subject, text, html, enclosures: [...(await storeFiles(tx, files)), ...attachments] },
      basis: { afterAct: request.file.acts.length, editions: request.file.editions?.length, assignments },
    });
    if (!isMailed(act))
      await tx.mail.updateMany({ where: { id: newId }, data: { state: 'failed', obstacle: 'on-paper' } });
    await holdRequestLetters(tx, request.id);
    return newId;
  });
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
