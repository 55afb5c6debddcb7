import { randomUUID } from 'node:crypto';
import type { Station } from '@/lib/compliance/station';
import type { Actor } from '../../accounts/actor';
import { db } from '../../database/client';
import { now } from '../../platform/clock';
import { runCheck, type RunOptions } from '../run-check';
import { pack, unpack, type CheckContent, type CheckFrame } from './content';
import { circleOf, notKept, visibleCheck } from './visible';

/** Beside those that the user's work names. Enough for a few open tabs. */
const MOST_UNSAVED = 8;
const LONGEST_FILE_NAME = 300;

export interface CheckToRun extends CheckFrame {
  stations: Station[];
  fileName: string;
}

export interface KeptCheck extends CheckContent {
  id: string;
  name: string | null;
  author: string;
  checkedAt: string;
  fileName: string;
}

/** Checks the stations and keeps the result, so that downloads and a later visit give this result and not a new one. */
export async function runAndKeep(
  actor: Actor,
  { stations, fileName, ...frame }: CheckToRun,
  { name = null, ...options }: Pick<RunOptions, 'signal' | 'onProgress'> & { name?: string | null } = {},
): Promise<KeptCheck> {
  const checkedAt = now();
  const results = await runCheck(actor, stations, { ...options, rejected: frame.rejected, namesNeighbours: true });
  const content = { ...frame, stations: stations.map((station, index) => ({ station, result: results[index]! })) };
  const head = {
    id: randomUUID(),
    name,
    author: actor.name,
    fileName: fileName
      .replace(/\p{Cc}/gu, '')
      .slice(0, LONGEST_FILE_NAME)
      .toWellFormed(),
  };
  const stored = { userId: actor.id, checkedAt, stationCount: stations.length, content: await pack(content) };
  await dropOldResults(actor.id);
  await db().keptCheck.create({ data: { ...head, ...circleOf(actor), ...stored }, select: { id: true } });
  return { ...content, ...head, checkedAt: checkedAt.toISOString() };
}

async function dropOldResults(userId: string): Promise<void> {
  const inHand = await db().checkWork.findMany({ where: { userId }, select: { checkId: true } });
  const old = await db().keptCheck.findMany({
    where: { userId, name: null, id: { notIn: inHand.flatMap(({ checkId }) => checkId ?? []) } },
    orderBy: { checkedAt: 'desc' },
    skip: MOST_UNSAVED - 1,
    select: { id: true },
  });
  if (old.length > 0) await db().keptCheck.deleteMany({ where: { id: { in: old.map(({ id }) => id) } } });
}

export async function readKeptCheck(actor: Actor, id: string): Promise<KeptCheck> {
  const row = await db().keptCheck.findFirst({
    where: visibleCheck(actor, id),
    select: { name: true, author: true, checkedAt: true, fileName: true, content: true },
  });
  if (!row) throw notKept();
  const { content, checkedAt, ...head } = row;
  return { ...(await unpack(content)), ...head, id, checkedAt: checkedAt.toISOString() };
}
