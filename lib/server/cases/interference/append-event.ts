import { interferenceLetter, interferenceNotice } from '@/emails/interference/letter';
import { otherParty, type Party } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import { standingOf, type RecordedAct, type ReportAct, type ReportEvent } from '@/lib/procedures/interference';
import { standingActs } from '@/lib/record/corrections';
import { nextEntry } from '@/lib/record/decide-correction';
import type { Actor } from '../../accounts/actor';
import { todayIn } from '../../platform/clock';
import type { Transaction } from '../../database/client';
import type { NewFile } from '../../files/blobs';
import { bothAdministrations, letterWords } from '../../installation/contacts';
import { hostedParties } from '../../installation/hosted-parties';
import { appendTo, type NewLetter } from '../../ledger/append';
import { contextOf } from '../../ledger/correct';
import { renderLetter } from '../../ledger/letter';
import { numberFor } from '../../ledger/numbers';
import { actsOf, type StoredCase } from '../../ledger/read';
import { reportFileOf } from '../exchange/outgoing-case';
import { holdLetters } from '../letters/hold';
import { mailTo, officersOf } from '../../mail/recipients';
import { searchTextOf } from '../../platform/search-text';
import { settings } from '../../platform/settings';
import type { LetterFields } from './input';

/** An act that has been judged and not yet stored. */
export interface Entry {
  event: ReportAct;
  authorName: string;
  earlier?: ReportEvent[];
  attachments: NewFile[];
}

export interface EntryPreview {
  event: ReportAct;
  attachmentNames: string[];
  letter: NewLetter;
}

/** Our own letter is made now and bears today's date. One that is recorded needs its reference. */
export function letterParticulars(
  actor: Actor,
  party: Party,
  given: LetterFields,
  acts: RecordedAct[] = [],
): Omit<ReportAct, 'type' | 'report'> {
  const today = todayIn(actor.party);
  const { on = today, letter } = given;
  const recorded = party !== actor.party;
  if (on > today) throw new Refusal('invalid', { code: 'interference-in-future', field: 'on' });
  if (!recorded && on !== today) throw new Refusal('invalid', { code: 'interference-dated-today', field: 'on' });
  if (recorded && !letter) throw new Refusal('invalid', { code: 'required', field: 'letter' });
  const channel = given.channel ?? (recorded ? undefined : 'email');
  return { ...nextEntry(acts, party, contextOf(actor)), on, recorded, letter, channel };
}

export async function letterOf(
  { event, authorName, earlier, attachments }: Entry,
  stored?: StoredCase<RecordedAct, never>,
  hash?: string,
  added?: string[],
): Promise<NewLetter> {
  const reference = stored?.reference;
  const words = await letterWords(event.party);
  const contacts = await bothAdministrations();
  const attachmentNames = attachments.map(({ name }) => name);
  const document = interferenceLetter(words, {
    reference,
    event,
    authorName,
    earlier,
    contacts,
    attachmentNames,
    isPreview: !hash,
  });
  const letter = await renderLetter({ reference, act: event, hash, document, added }, words);
  if (stored && hash && !event.recorded) letter.files.push(await reportFileOf(stored, event, hash));
  return letter;
}

export async function previewOf(entry: Entry, stored?: StoredCase<RecordedAct, never>): Promise<EntryPreview> {
  const attachmentNames = entry.attachments.map(({ name }) => name);
  return { event: entry.event, attachmentNames, letter: await letterOf(entry, stored) };
}

/** Stores the act with its PDF, queues our own letter, and tells the officers of the Party that it is addressed to. */
export async function appendEvent(
  tx: Transaction,
  stored: StoredCase<RecordedAct, never>,
  given: Entry,
): Promise<void> {
  const { reference } = stored;
  const letter = !given.event.recorded && (await numberFor(tx, given.event.party, given.event.letter));
  const entry = letter ? { ...given, event: { ...given.event, letter } } : given;
  const { event, authorName, attachments } = entry;
  const chain = await appendTo(tx, stored, {
    ...{ act: event, authorName, attachments, isMailed: !event.recorded && event.channel === 'email' },
    compose: async (hash) => [await letterOf(entry, stored, hash)],
  });
  await follow(tx, { ...stored, chain });
  const toParty = otherParty(event.party);
  const url = `${settings().url}/interference/${reference}`;
  const officers = (await hostedParties(tx)).includes(toParty) ? await officersOf(tx, toParty) : [];
  await mailTo(tx, officers, (words) => interferenceNotice(words, reference, event, url));
}

/** Brings the lists and the waiting letters in line with the record. */
export async function follow(tx: Transaction, stored: StoredCase<RecordedAct, never>): Promise<void> {
  const events = standingActs(actsOf(stored));
  const { items = {}, station } = events[0]?.report ?? {};
  const searched = [stored.reference, ...events.map(({ letter }) => letter), station?.id, station?.name];
  const searchText = searchTextOf([...searched, ...Object.values(items)]);
  await tx.interferenceReport.updateMany({ where: { id: stored.id }, data: { ...standingOf(events), searchText } });
  await holdLetters(tx, stored);
}
