import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { Party } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../../accounts/actor';
import { db } from '../../database/client';
import type { NewFile } from '../../files/blobs';
import { line, parseInput } from '../../platform/input';
import { unpack } from './content';
import { fromBytes, readingSchema, toBytes, type Reading } from './reading';
import { circleOf, notKept, visibleCheck } from './visible';
import { keepWork } from './work';

const PAGE_SIZE = 50;

export const checkName = line(200);
const saveSchema = z.object({ name: checkName, checkId: z.string(), reading: readingSchema.optional() });
export const savedQuerySchema = z.object({ page: z.coerce.number().int().min(1).max(1e6).default(1) });

export interface SavedCheck {
  id: string;
  name: string;
  author: string;
  checkedAt: string;
  fileName: string;
  stationCount: number;
}

const LISTED = { id: true, name: true, author: true, checkedAt: true, fileName: true, stationCount: true } as const;
const SAVED = { name: { not: null } };

function listed(row: Omit<SavedCheck, 'name' | 'checkedAt'> & { name: string | null; checkedAt: Date }): SavedCheck {
  return { ...row, name: row.name!, checkedAt: row.checkedAt.toISOString() };
}

/** A viewer removes only what they saved. */
const mayRemove = ({ id, role }: Pick<Actor, 'id' | 'role'>, userId: string): boolean =>
  role !== 'viewer' || id === userId;

/** Saves a result that the actor was given, with the file that it came from. Nothing is checked anew. */
export async function saveCheck(actor: Actor, input: unknown, file?: Uint8Array<ArrayBuffer>): Promise<{ id: string }> {
  const { name, checkId, reading } = parseInput(saveSchema, input);
  const row = await db().keptCheck.findFirst({ where: visibleCheck(actor, checkId) });
  if (!row) throw notKept();
  const source = file && reading && { file, reading: toBytes(reading) };
  return db().keptCheck.create({
    data: { ...row, ...source, id: randomUUID(), userId: actor.id, name },
    select: { id: true },
  });
}

export async function listSavedChecks(
  actor: Actor,
  query: unknown = {},
): Promise<{ items: SavedCheck[]; page: number; pageSize: number; total: number }> {
  const { page } = parseInput(savedQuerySchema, query);
  const where = { ...circleOf(actor), ...SAVED };
  const rows = await db().keptCheck.findMany({
    where,
    select: LISTED,
    orderBy: [{ checkedAt: 'desc' }, { id: 'asc' }],
    skip: (page - 1) * PAGE_SIZE,
    take: PAGE_SIZE,
  });
  return { items: rows.map(listed), page, pageSize: PAGE_SIZE, total: await db().keptCheck.count({ where }) };
}

/** A saved check without its result. */
export async function describeSavedCheck(
  actor: Actor,
  id: string,
): Promise<SavedCheck & { reading?: Reading; mayRemove: boolean }> {
  const row = await db().keptCheck.findFirst({
    where: { ...visibleCheck(actor, id), ...SAVED },
    select: { ...LISTED, reading: true, userId: true },
  });
  if (!row) throw notKept();
  const { reading, userId, ...head } = row;
  return {
    ...listed(head),
    reading: reading ? fromBytes(readingSchema, reading) : undefined,
    mayRemove: mayRemove(actor, userId),
  };
}

export async function savedFile(actor: Actor, id: string): Promise<NewFile> {
  const row = await db().keptCheck.findFirst({
    where: visibleCheck(actor, id),
    select: { file: true, fileName: true },
  });
  if (!row?.file) throw notKept();
  return { name: row.fileName, contentType: 'application/octet-stream', content: row.file };
}

/** Puts a saved check's file, mends and result on the actor's check page, in place of what is there. */
export async function takeUpSavedCheck(actor: Actor, id: string): Promise<{ incomingFrom?: Party }> {
  const row = await db().keptCheck.findFirst({ where: visibleCheck(actor, id) });
  if (!row?.file || !row.reading) throw notKept();
  const { incomingFrom } = await unpack(row.content);
  const work = { reading: fromBytes(readingSchema, row.reading), checkId: id };
  await keepWork(actor, incomingFrom ? `file-${incomingFrom}` : 'file', work, row.file);
  return { incomingFrom };
}

export async function removeSavedCheck(actor: Actor, id: string): Promise<void> {
  if (!(await describeSavedCheck(actor, id)).mayRemove) throw new Refusal('forbidden', { code: 'role-forbids' });
  await db().keptCheck.deleteMany({ where: { id } });
}
