import { z } from 'zod';
import type { Party } from '@/lib/arrangement/party';
import type { Entry, EntryKind } from '@/lib/arrangement/record';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../accounts/actor';
import { isStaff } from '../accounts/roles';
import { audit } from '../audit/audit';
import { now } from '../platform/clock';
import { db, inTransaction, type Transaction } from '../database/client';
import { takeTurn } from '../database/lock';
import { parseInput, prose } from '../platform/input';
import { mailTo, officersOf } from '../mail/recipients';
import { settings } from '../platform/settings';
import { previewEntry, requireSpeaksFor, speaksFor, type NewEntry } from './read-entry';

export interface EntryRow extends Omit<NewEntry, 'note'> {
  id: string;
  voided: boolean;
  mayVoid: boolean;
  /** For the administrations' staff alone. */
  file?: {
    note: string | null;
    authorName: string;
    enteredBy: Party;
    voidedBy: string | null;
    voidReason: string | null;
  };
}

/** The record binds both Parties and their operators, so every role reads it. The latest entry is first. */
export async function listEntries(actor: Actor): Promise<EntryRow[]> {
  const rows = await db().arrangementEntry.findMany({ orderBy: [{ datedOn: 'desc' }, { number: 'desc' }] });
  return rows.map(({ number, recordedAt, voidedAt, note, authorName, enteredBy, voidedBy, voidReason, ...entry }) => ({
    ...entry,
    kind: entry.kind as EntryKind,
    voided: voidedAt !== null,
    mayVoid: voidedAt === null && speaksFor(actor, entry.party),
    file: isStaff(actor) ? { note, authorName, enteredBy, voidedBy, voidReason } : undefined,
  }));
}

/** Returns the entry's id. */
export async function recordEntry(actor: Actor, input: unknown): Promise<string> {
  return inTransaction(async (tx) => {
    await takeTurn(tx, 'arrangement');
    const entry = await previewEntry(actor, input);
    const { id } = await tx.arrangementEntry.create({
      data: { ...entry, enteredBy: actor.party, authorName: actor.name, recordedAt: now() },
    });
    await announce(tx, actor, entry);
    return id;
  });
}

/** The entry stays on the record with the reason, and has no more effect. */
export async function voidEntry(actor: Actor, id: string, input: unknown): Promise<void> {
  const entry = (await listEntries(actor)).find((each) => each.id === id);
  if (!entry) throw new Refusal('not-found', { code: 'not-found' });
  requireSpeaksFor(actor, entry.party);
  const { reason } = parseInput(z.object({ reason: prose(2000) }), input);
  await inTransaction(async (tx) => {
    const { count } = await tx.arrangementEntry.updateMany({
      where: { id, voidedAt: null },
      data: { voidedAt: now(), voidedBy: actor.name, voidReason: reason },
    });
    if (count === 0) throw new Refusal('conflict', { code: 'entry-void' });
    await announce(tx, actor, entry, reason);
  });
}

/** One officer's entry binds everybody, so each hosted Party has it in its log and all other officers are told. */
async function announce(tx: Transaction, actor: Actor, entry: Entry, voidReason?: string): Promise<void> {
  const code = voidReason ? 'arrangement-voided' : 'arrangement-recorded';
  const event = { subject: entry.reference, values: { day: { day: entry.effectiveOn }, reason: voidReason ?? '' } };
  for (const party of actor.hostedParties) {
    await audit(tx, actor, { code, ...event, party });
    const officers = (await officersOf(tx, party)).filter(({ email }) => email !== actor.email);
    await mailTo(tx, officers, ({ t }) => ({
      title: t(voidReason ? 'arrangement.mail.voided' : 'arrangement.mail.recorded', {
        kind: t(`arrangement.kind.${entry.kind}`),
      }),
      blocks: [
        { type: 'paragraph', text: t(`auditEvent.${code}`, { subject: event.subject, ...event.values }) },
        { type: 'paragraph', text: t('arrangement.enteredBy', { name: actor.name, party: { party: actor.party } }) },
        { type: 'link', text: t('arrangement.title'), url: `${settings().url}/arrangement`, button: true },
      ],
    }));
  }
}
