import { z } from 'zod';
import { PARTIES } from '@/lib/arrangement/party';
import type { Actor } from '../../accounts/actor';
import { db } from '../../database/client';
import { parseInput } from '../../platform/input';
import { fileKeyOf, fromBytes, toBytes, workSchema, type Work } from './reading';

const PLACES = ['file', 'station'].flatMap((panel) => [panel, ...PARTIES.map((party) => `${panel}-${party}`)]);
const placeSchema = z.object({ place: z.enum(PLACES) });

function keyOf(userId: string, place: unknown): { userId: string; place: string } {
  return { userId, ...parseInput(placeSchema, { place }) };
}

/** Without `file`, the work is kept only beside the file that it speaks of: another tab may have put its own there. */
export async function keepWork(
  actor: Actor,
  place: unknown,
  input: unknown,
  file?: Uint8Array<ArrayBuffer>,
): Promise<{ needsFile: boolean }> {
  const key = keyOf(actor.id, place);
  const work = parseInput(workSchema, input);
  const fileKey = work.reading ? fileKeyOf(work.reading) : null;
  const state = { state: toBytes(work), checkId: work.checkId ?? null };
  if (fileKey && !file) {
    const { count } = await db().checkWork.updateMany({ where: { ...key, fileKey }, data: state });
    return { needsFile: count === 0 };
  }
  const data = { ...state, fileKey, file: fileKey ? file : null };
  await db().checkWork.upsert({
    where: { userId_place: key },
    create: { ...key, ...data },
    update: data,
    select: { userId: true },
  });
  return { needsFile: false };
}

export async function recallWork(actor: Actor, place: unknown): Promise<{ work: Work; file?: Uint8Array }> {
  const row = await db().checkWork.findFirst({ where: keyOf(actor.id, place) });
  return row ? { work: fromBytes(workSchema, row.state), file: row.file ?? undefined } : { work: {} };
}

/** At sign-out. Saved checks stay. */
export async function clearWorkOf(userId: string): Promise<void> {
  await db().checkWork.deleteMany({ where: { userId } });
  await db().keptCheck.deleteMany({ where: { userId, name: null } });
}
