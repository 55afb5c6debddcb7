import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { otherParty, PARTIES } from '@/lib/arrangement/party';
import { readList } from '@/lib/documents/compare/read-list';
import { registerFileRows } from '@/lib/formats/read-register';
import type { Actor } from '../accounts/actor';
import { isStaff, requireRole } from '../accounts/roles';
import { now } from '../platform/clock';
import { db } from '../database/client';
import { parseInput, party } from '../platform/input';
import type { ImportFile } from '../register/plan-import';

const LONGEST_NAME = 200;
const fileSchema = z.object({ party: party.optional() });

/** Keeps the other Party's file in place of this user's last one. Nothing enters the register. */
export async function keepTheirFile(actor: Actor, input: unknown, file: ImportFile): Promise<void> {
  requireRole(actor, isStaff);
  const { party = otherParty(actor.party) } = parseInput(fileSchema, input);
  const list = readList('rows' in file ? file.rows : await registerFileRows(file.content, file.name), { party });
  const listed = PARTIES.filter((one) => list.stations.some(({ station }) => station.party === one));
  const data = {
    version: randomUUID(),
    name: file.name
      .replace(/\p{Cc}/gu, '')
      .slice(0, LONGEST_NAME)
      .toWellFormed(),
    parties: listed.length > 0 ? listed : [party],
    content: new TextEncoder().encode(JSON.stringify(list)),
    uploadedAt: now(),
  };
  const where = { userId: actor.id };
  await db().comparedFile.upsert({ where, create: { ...where, ...data }, update: data, select: { userId: true } });
}

export async function discardTheirFile(actor: Actor): Promise<void> {
  requireRole(actor, isStaff);
  await db().comparedFile.deleteMany({ where: { userId: actor.id } });
}
