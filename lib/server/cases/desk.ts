import { z } from 'zod';
import { byName } from '@/lib/i18n/text-order';
import { fileDigestSchema, type FileDigest } from '@/lib/record/chain';
import { readStored } from '@/lib/record/stored';
import type { Actor } from '../accounts/actor';
import { activeOfficers, passCases, requireOfficer } from '../accounts/pass-cases';
import { isOfficer, isStaff, requireRole } from '../accounts/roles';
import { now } from '../platform/clock';
import { db, inTransaction } from '../database/client';
import { takeTurn } from '../database/lock';
import { storeFiles } from '../files/blobs';
import { attachmentsSchema, refuseLargeAttachments } from '../files/uploads';
import { line, parseInput, peek, prose } from '../platform/input';
import { getCase } from './kinds';
import { indexNote } from '../ledger/search/index-case';

export const noteSchema = z.object({ text: prose(), attachments: attachmentsSchema });
export const responsibleSchema = z.object({
  userId: line().nullable().describe("An officer's id, or null for nobody."),
});

const files = z.array(fileDigestSchema);

export interface Officer {
  id: string;
  name: string;
}

/** What one Party keeps about a case for itself. It is no part of the record, and the other Party never sees it. */
export interface Desk {
  responsible: Officer | null;
  notes: { id: string; authorName: string; text: string; attachments: FileDigest[]; createdAt: Date }[];
}

/** What is not theirs to see is absent before it is forbidden. */
async function caseIdFor(actor: Actor, reference: string, role: typeof isStaff): Promise<string> {
  const { id } = await getCase(actor, reference);
  requireRole(actor, role);
  return id;
}

export async function getDesk(actor: Actor, reference: string): Promise<Desk> {
  const where = { caseId: await caseIdFor(actor, reference, isStaff), party: actor.party };
  const [responsibility, notes] = await Promise.all([
    db().responsibility.findFirst({ where, select: { user: { select: { id: true, name: true } } } }),
    db().note.findMany({
      where,
      select: { id: true, authorName: true, text: true, attachments: true, createdAt: true },
      orderBy: { createdAt: 'asc' },
    }),
  ]);
  return {
    responsible: responsibility?.user ?? null,
    notes: notes.map((note) => ({ ...note, attachments: readStored(files, note.attachments) })),
  };
}

export async function addNote(actor: Actor, reference: string, input: unknown): Promise<{ id: string }> {
  const caseId = await caseIdFor(actor, reference, isOfficer);
  refuseLargeAttachments(peek(input, 'attachments'));
  const { text, attachments } = parseInput(noteSchema, input);
  const data = { caseId, party: actor.party, authorName: actor.name, text, createdAt: now() };
  return inTransaction(async (tx) => {
    const note = await tx.note.create({ data: { ...data, attachments: await storeFiles(tx, attachments) } });
    await indexNote(tx, note);
    return { id: note.id };
  });
}

export async function listOfficers(actor: Actor): Promise<Officer[]> {
  requireRole(actor, isStaff);
  const officers = await db().user.findMany({
    where: activeOfficers(actor.party),
    select: { id: true, name: true },
  });
  return officers.sort(byName);
}

export async function setResponsible(actor: Actor, reference: string, input: unknown): Promise<void> {
  const id = await caseIdFor(actor, reference, isOfficer);
  const { userId } = parseInput(responsibleSchema, input);
  await inTransaction(async (tx) => {
    await takeTurn(tx, 'users');
    await passCases(
      tx,
      actor,
      { id },
      userId === null ? null : await requireOfficer(tx, actor.party, userId, 'userId'),
    );
  });
}
