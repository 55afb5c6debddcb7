import { z } from 'zod';
import type { Party } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../accounts/actor';
import { isAdmin, isStaff, requireRole } from '../accounts/roles';
import { now } from '../clock';
import { db, inTransaction, type Transaction } from '../database/client';
import type { Administration } from '../database/generated/client';
import { email, line, parseInput, prose } from '../input';
import { deliverSoon } from '../jobs/queue';

export type { Administration };

/** A field that is left out stays as it is; null clears it. */
export const contactSchema = z.object({
  email: email.nullish(),
  fax: line(40).nullish(),
  postalAddress: prose(400).nullish(),
  approveReminders: z.boolean().optional(),
});

export async function administrationOf(party: Party, tx: Transaction = db()): Promise<Administration> {
  const stored = await tx.administration.findUnique({ where: { party } });
  return stored ?? { party, email: null, fax: null, postalAddress: null, approveReminders: false };
}

export async function storeContact(tx: Transaction, party: Party, input: unknown): Promise<void> {
  const values = parseInput(contactSchema, input);
  await tx.administration.upsert({ where: { party }, create: { party, ...values }, update: values });
  // Letters that waited for an address can go now.
  await tx.mail.updateMany({
    where: { state: 'queued', attempts: 0, OR: [{ toParty: party }, { party }] },
    data: { nextAttemptAt: now() },
  });
  await deliverSoon(tx);
}

export async function getContacts(actor: Actor): Promise<Record<Party, Administration>> {
  requireRole(actor, isStaff);
  return { LVA: await administrationOf('LVA'), RUS: await administrationOf('RUS') };
}

/** An administrator keeps their own Party's contacts, and those of a Party that has nobody here to do it. */
export async function setContact(actor: Actor, party: Party, input: unknown): Promise<void> {
  requireRole(actor, isAdmin);
  if (party !== actor.party && actor.hostedParties.includes(party))
    throw new Refusal('forbidden', { code: 'contact-of-hosted-party', values: { party: { party } } });
  await inTransaction((tx) => storeContact(tx, party, input));
}
