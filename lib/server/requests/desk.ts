import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import { byName } from '@/lib/i18n/text-order';
import type { Actor } from '../accounts/actor';
import { isStaff, requireRole } from '../accounts/roles';
import { now } from '../clock';
import { db } from '../database/client';
import { line, parseInput, prose } from '../input';
import { requestToActOn, visibleRequestId } from './access';

export const noteSchema = z.object({ text: prose() });
export const responsibleSchema = z.object({
  userId: line().nullable().describe("An officer's id, or null for nobody."),
});

export interface Officer {
  id: string;
  name: string;
}

/** What one Party keeps about a request for itself. It is no part of the record, and the other Party never sees it. */
export interface Desk {
  responsible: Officer | null;
  notes: { id: string; authorName: string; text: string; createdAt: Date }[];
}

export async function getDesk(actor: Actor, reference: string): Promise<Desk> {
  const where = { requestId: await visibleRequestId(actor, reference), party: actor.party };
  const [responsibility, notes] = await Promise.all([
    db().responsibility.findFirst({ where, select: { user: { select: { id: true, name: true } } } }),
    db().note.findMany({
      where,
      select: { id: true, authorName: true, text: true, createdAt: true },
      orderBy: { createdAt: 'asc' },
    }),
  ]);
  return { responsible: responsibility?.user ?? null, notes };
}

export async function addNote(actor: Actor, reference: string, input: unknown): Promise<{ id: string }> {
  const { id: requestId } = await requestToActOn(actor, reference);
  const { text } = parseInput(noteSchema, input);
  const data = { requestId, party: actor.party, authorName: actor.name, text, createdAt: now() };
  return db().note.create({ data, select: { id: true } });
}

export async function listOfficers(actor: Actor): Promise<Officer[]> {
  requireRole(actor, isStaff);
  const officers = await db().user.findMany({
    where: { party: actor.party, active: true, role: { in: ['officer', 'admin'] } },
    select: { id: true, name: true },
  });
  return officers.sort(byName);
}

export async function setResponsible(actor: Actor, reference: string, input: unknown): Promise<void> {
  const key = { requestId: (await requestToActOn(actor, reference)).id, party: actor.party };
  const { userId } = parseInput(responsibleSchema, input);
  if (userId === null) return void (await db().responsibility.deleteMany({ where: key }));
  if (!(await listOfficers(actor)).some(({ id }) => id === userId))
    throw new Refusal('invalid', { code: 'not-an-officer', field: 'userId' });
  await db().responsibility.upsert({ where: { requestId_party: key }, create: { ...key, userId }, update: { userId } });
}
