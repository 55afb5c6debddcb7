import { z } from 'zod';
import { correspondent } from '@/emails/letters/frame';
import type { Stationery } from '@/emails/letters/stationery';
import type { Party } from '@/lib/arrangement/party';
import type { Correspondent } from '@/lib/documents/pdf/document';
import { readEmblem } from '@/lib/documents/pdf/emblem';
import { LOCALES } from '@/lib/i18n/locales';
import { Refusal } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';
import { isNumberPattern } from '@/lib/record/number-pattern';
import { readStored } from '@/lib/record/stored';
import type { Actor } from '../accounts/actor';
import { isAdmin, isStaff, requireRole } from '../accounts/roles';
import { audit } from '../audit/audit';
import { db, inTransaction } from '../database/client';
import { toJson } from '../database/json';
import { line, parseInput, prose, reporting } from '../platform/input';
import { bothAdministrations } from './contacts';
import { nextCountOf, setNextCount } from './number-series';

const MOST_ADDRESS_LINES = 6;
const address = prose(300).refine(
  (text) => text.split('\n').length <= MOST_ADDRESS_LINES,
  reporting('address-too-long'),
);
const wordingSchema = z
  .object({ name: line(160), address, signatoryName: line(100), signatoryTitle: line(160) })
  .partial();
const textsSchema = z.partialRecord(z.enum(LOCALES), wordingSchema);
export const LETTERHEAD_TEXTS = wordingSchema.keyof().options;

/** A field that is left out stays as it is; null clears it. */
const letterheadSchema = z.object({
  texts: textsSchema.optional(),
  emblem: z.instanceof(Uint8Array).nullish(),
  numberPattern: line(60).refine(isNumberPattern, reporting('number-pattern')).nullish(),
  nextCount: z.number().int().min(1).max(999_999_999).optional(),
});

export interface Letterhead {
  texts: z.infer<typeof textsSchema>;
  emblem: Uint8Array | null;
  numberPattern: string | null;
}

export async function letterheadOf(party: Party): Promise<Letterhead> {
  const {
    texts = {},
    emblem = null,
    numberPattern = null,
  } = (await db().letterhead.findUnique({ where: { party } })) ?? {};
  return { texts: readStored(textsSchema, texts), emblem, numberPattern };
}

/** Each text in the letter's language where it is given, else in the first that has it. */
export async function stationeryOf(party: Party, words: Words, given?: Letterhead): Promise<Stationery> {
  const { texts, emblem, numberPattern } = given ?? (await letterheadOf(party));
  const [name, address, signatoryName, signatoryTitle] = LETTERHEAD_TEXTS.map((field) =>
    [words.locale, ...LOCALES].map((locale) => texts[locale]?.[field]).find(Boolean),
  );
  const rest = { signatoryName, signatoryTitle, isNumbered: !!numberPattern };
  if (!name && !address && !emblem) return rest;
  const contacts = await bothAdministrations();
  contacts[party].postalAddress = address ?? contacts[party].postalAddress;
  const plain = correspondent({ contacts, words }, party);
  return { ...rest, letterhead: { ...plain, name: name ?? plain.name, emblem: emblem ?? undefined } };
}

/** What an operator prints must not pass for the administration's paper. */
export async function headOfReports(actor: Actor, words: Words): Promise<Correspondent | undefined> {
  return isStaff(actor) ? (await stationeryOf(actor.party, words)).letterhead : undefined;
}

/** The Party's letterhead as this input would leave it. */
export async function changedLetterhead(party: Party, input: unknown): Promise<Letterhead & { nextCount?: number }> {
  const before = await letterheadOf(party);
  const { texts = before.texts, numberPattern = before.numberPattern, ...given } = parseInput(letterheadSchema, input);
  const titled = LOCALES.find((locale) => texts[locale]?.signatoryTitle);
  if (titled && !LOCALES.some((locale) => texts[locale]?.signatoryName))
    throw new Refusal('invalid', { code: 'required', field: `texts.${titled}.signatoryName` });
  if (given.nextCount && !numberPattern) throw new Refusal('invalid', { code: 'required', field: 'numberPattern' });
  const emblem = given.emblem === undefined ? before.emblem : given.emblem && (await readEmblem(given.emblem));
  return { texts, numberPattern, emblem, nextCount: given.nextCount };
}

export async function getLetterhead(actor: Actor): Promise<Letterhead & { nextCount: number }> {
  requireRole(actor, isAdmin);
  return { ...(await letterheadOf(actor.party)), nextCount: await nextCountOf(actor.party) };
}

export async function setLetterhead(actor: Actor, input: unknown): Promise<void> {
  requireRole(actor, isAdmin);
  const { party } = actor;
  const { texts, emblem, numberPattern, nextCount } = await changedLetterhead(party, input);
  const values = { texts: toJson(texts), emblem: emblem && new Uint8Array(emblem), numberPattern };
  const signatory = LOCALES.map((locale) => texts[locale]?.signatoryName).find(Boolean) ?? '—';
  await inTransaction(async (tx) => {
    if (nextCount) await setNextCount(tx, party, nextCount);
    await tx.letterhead.upsert({ where: { party }, create: { party, ...values }, update: values });
    const logged = { signatory, pattern: numberPattern ?? '—', next: String(await nextCountOf(party)) };
    await audit(tx, actor, { code: 'settings-letterhead', subject: party, values: logged });
  });
}
