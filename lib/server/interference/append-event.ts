import { interferenceLetter, interferenceNotice } from '@/emails/interference/letter';
import { renderMail } from '@/emails/render';
import { otherParty, type Party } from '@/lib/arrangement/party';
import { renderPdf } from '@/lib/exchange/document';
import { Refusal } from '@/lib/i18n/problem';
import type { ReportEvent } from '@/lib/procedure/interference';
import type { Actor } from '../accounts/actor';
import { now, todayIn } from '../clock';
import type { Transaction } from '../database/client';
import { toJson } from '../database/json';
import { storeFiles, type NewFile } from '../files/blobs';
import { bothAdministrations, letterWords } from '../installation/contacts';
import { hostedParties } from '../installation/hosted-parties';
import { holdToRecord } from '../mail/hold';
import { queueMail } from '../mail/queue-mail';
import { mailTo, officersOf } from '../notices/recipients';
import { settings } from '../settings';
import type { LetterFields } from './input';
import type { EventBody } from './stored-report';

/** An event that has been judged and not yet stored. */
export interface Entry {
  number: number;
  event: ReportEvent;
  earlier?: ReportEvent[];
  attachments: NewFile[];
}

export interface Letter {
  subject: string;
  text: string;
  html: string;
  pdf: NewFile;
}

export interface EntryPreview {
  event: ReportEvent;
  attachmentNames: string[];
  letter: Letter;
}

/** Our own letter is made now and bears today's date. One that is recorded needs its reference. */
export function letterParticulars(actor: Actor, party: Party, given: LetterFields): Omit<ReportEvent, 'type'> {
  const today = todayIn(actor.party);
  const { on = today, letter } = given;
  const recorded = party !== actor.party;
  if (on > today) throw new Refusal('invalid', { code: 'interference-in-future', field: 'on' });
  if (!recorded && on !== today) throw new Refusal('invalid', { code: 'interference-dated-today', field: 'on' });
  if (recorded && !letter) throw new Refusal('invalid', { code: 'required', field: 'letter' });
  const channel = given.channel ?? (recorded ? undefined : 'email');
  return { party, on, recorded, letter, channel, authorName: actor.name };
}

async function letterOf(
  { number, event, earlier, attachments }: Entry,
  reference?: string,
  isPreview = false,
): Promise<Letter> {
  const words = await letterWords(event.party);
  const contacts = await bothAdministrations();
  const attachmentNames = attachments.map(({ name }) => name);
  const document = interferenceLetter(words, { reference, event, earlier, contacts, attachmentNames, isPreview });
  const name = `${[reference, number, event.type, isPreview && 'preview'].filter(Boolean).join('-')}.pdf`;
  const pdf = { name, contentType: 'application/pdf', content: await renderPdf(document, words, now()) };
  return { subject: document.title, ...(await renderMail(document, words)), pdf };
}

export async function previewOf(entry: Entry, reference?: string): Promise<EntryPreview> {
  const attachmentNames = entry.attachments.map(({ name }) => name);
  return { event: entry.event, attachmentNames, letter: await letterOf(entry, reference, true) };
}

/** Stores the event with its PDF, queues our own letter, and tells the officers of the Party that it is addressed to. */
export async function appendEvent(
  tx: Transaction,
  { id: reportId, reference }: { id: string; reference: string },
  entry: Entry,
): Promise<void> {
  const { number, event, attachments } = entry;
  const { pdf, ...bodies } = await letterOf(entry, reference);
  const files = await storeFiles(tx, [pdf, ...attachments]);
  const toParty = otherParty(event.party);
  const mailId =
    !event.recorded && event.channel === 'email'
      ? await queueMail(tx, { kind: 'letter', party: event.party, toParty, ...bodies, enclosures: files })
      : null;
  const body: EventBody = { ...event, files };
  await tx.interferenceEvent.create({ data: { reportId, number, body: toJson(body), mailId, recordedAt: now() } });
  // A step may overtake a letter that waits, or make one that was stopped needed again.
  const earlier = await tx.interferenceEvent.findMany({
    where: { reportId, number: { lt: number } },
    select: { mailId: true },
  });
  for (const each of earlier) if (each.mailId) await holdToRecord(each.mailId);
  const url = `${settings().url}/interference/${reference}`;
  const officers = (await hostedParties(tx)).includes(toParty) ? await officersOf(tx, toParty) : [];
  await mailTo(tx, officers, (words) => interferenceNotice(words, reference, event, url));
}
