import { z } from 'zod';
import { otherParty, type Party } from '@/lib/arrangement/party';
import { LOCALES } from '@/lib/i18n/locales';
import { Refusal } from '@/lib/i18n/problem';
import { wordsFor, type Words } from '@/lib/i18n/words';
import type { Actor } from '../accounts/actor';
import { isAdmin, isStaff, requireRole } from '../accounts/roles';
import { audit, type AuditEvent, type Author } from '../audit/audit';
import { now } from '../platform/clock';
import { db, inTransaction, type Transaction } from '../database/client';
import type { Administration } from '../database/generated/client';
import { email, line, parseInput, prose } from '../platform/input';
import { deliverSoon } from '../platform/queue';
import { hostedParties } from './hosted-parties';

export type { Administration };

export const ADDRESS_LISTS = ['alsoTo', 'cc', 'ownCopies'] as const;
const MOST_ADDRESSES = 20;
const addresses = z
  .array(email)
  .max(MOST_ADDRESSES)
  .transform((list) => [...new Set(list)])
  .optional();

/** A field that is left out stays as it is; null clears it. */
export const contactSchema = z.object({
  email: email.nullish(),
  alsoTo: addresses,
  cc: addresses,
  ownCopies: addresses,
  fax: line(40).nullish(),
  postalAddress: prose(400).nullish(),
  letterLocale: z.enum(LOCALES).optional(),
  approveReminders: z.boolean().optional(),
  requiresApproval: z.boolean().optional(),
  signsOutside: z.boolean().optional(),
});

function unset(party: Party): Administration {
  const lists = { alsoTo: [], cc: [], ownCopies: [] };
  const choices = { approveReminders: false, requiresApproval: false, signsOutside: false };
  return { party, email: null, ...lists, fax: null, postalAddress: null, ...choices, letterLocale: 'en' };
}

export async function administrationOf(party: Party, tx: Transaction = db()): Promise<Administration> {
  return (await tx.administration.findUnique({ where: { party } })) ?? unset(party);
}

export async function bothAdministrations(): Promise<Record<Party, Administration>> {
  const stored = await db().administration.findMany();
  const of = (party: Party): Administration => stored.find((each) => each.party === party) ?? unset(party);
  return { LVA: of('LVA'), RUS: of('RUS') };
}

/** Every address that is this Party's, in lower case. One of the other Party's that only gets a copy is not. */
export async function addressesOf(party: Party): Promise<string[]> {
  const both = await bothAdministrations();
  const own = ({ email, alsoTo, ownCopies }: Administration): string[] => [
    ...(email ? [email] : []),
    ...alsoTo,
    ...ownCopies,
  ];
  const others = own(both[otherParty(party)]);
  return [...new Set([...own(both[party]), ...both[party].cc.filter((each) => !others.includes(each))])];
}

/** The language of a letter from this Party: the one that is set for its addressee. */
export async function letterWords(from: Party): Promise<Words> {
  return wordsFor((await administrationOf(otherParty(from))).letterLocale);
}

function changesOf(before: Administration, after: Administration): AuditEvent[] {
  const { party, approveReminders } = after;
  const text = (value: string | string[] | null): string => [value ?? ''].flat().join(', ');
  const changes = (['email', ...ADDRESS_LISTS, 'fax', 'postalAddress'] as const)
    .filter((field) => text(before[field]) !== text(after[field]))
    .map((field): AuditEvent => ({
      code: 'settings-contact',
      subject: party,
      values: { field, party: { party }, from: text(before[field]), to: text(after[field]) },
    }));
  if (before.approveReminders !== approveReminders)
    changes.push({ code: 'settings-reminders', subject: party, values: { approved: String(approveReminders) } });
  for (const [field, code] of [
    ['requiresApproval', 'settings-approval'],
    ['signsOutside', 'settings-signing'],
  ] as const)
    if (before[field] !== after[field]) changes.push({ code, subject: party, values: { on: String(after[field]) } });
  if (before.letterLocale !== after.letterLocale)
    changes.push({
      code: 'settings-language',
      subject: party,
      values: { party: { party }, language: after.letterLocale },
    });
  return changes;
}

export async function storeContact(tx: Transaction, party: Party, input: unknown, by?: Author): Promise<void> {
  const values = parseInput(contactSchema, input);
  const before = await administrationOf(party, tx);
  if ((values.alsoTo ?? before.alsoTo).length > 0 && !(values.email === undefined ? before.email : values.email))
    throw new Refusal('invalid', { code: 'required', field: 'email' });
  const after = await tx.administration.upsert({ where: { party }, create: { party, ...values }, update: values });
  // The log of an unhosted Party has no reader, and the change decides where the hosted Party's letters go.
  const hosted = await hostedParties(tx);
  const logged = hosted.length === 0 || hosted.includes(party) ? party : otherParty(party);
  await audit(
    tx,
    by ?? null,
    changesOf(before, after).map((change) => ({ ...change, party: logged })),
  );
  // Letters that waited for an address can go now.
  await tx.mail.updateMany({
    where: { state: 'queued', attempts: 0, OR: [{ toParty: party }, { party }] },
    data: { nextAttemptAt: now() },
  });
  await deliverSoon(tx);
}

export async function getContacts(actor: Actor): Promise<Record<Party, Administration>> {
  requireRole(actor, isStaff);
  return bothAdministrations();
}

/** An administrator keeps their own Party's contacts, and those of a Party that has nobody here to do it. */
export async function setContact(actor: Actor, party: Party, input: unknown): Promise<void> {
  requireRole(actor, isAdmin);
  if (party !== actor.party && actor.hostedParties.includes(party))
    throw new Refusal('forbidden', { code: 'contact-of-hosted-party', values: { party: { party } } });
  await inTransaction((tx) => storeContact(tx, party, input, actor));
}
