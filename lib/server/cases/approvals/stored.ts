import { z } from 'zod';
import { en } from '@/lib/i18n/messages/en';
import { Refusal, type Problem, type ProblemCode } from '@/lib/i18n/problem';
import { fileDigestsSchema, keptLetterSchema, type FileDigest, type KeptLetter } from '@/lib/record/chain';
import { readStored, valuesSchema } from '@/lib/record/stored';
import type { Actor } from '../../accounts/actor';
import { isStaff } from '../../accounts/roles';
import { db, type Transaction } from '../../database/client';
import type { Prisma, WaitingLetter } from '../../database/generated/client';
import { now } from '../../platform/clock';
import { effectsSchema, type Effect } from './effects';

/** Those that can make a letter. */
export const OPERATIONS = ['act', 'answers', 'letter', 'preliminary', 'report', 'report-step', 'anew'] as const;
export type Operation = (typeof OPERATIONS)[number];

export const WAITING_STATES = ['approval', 'signature', 'returned', 'withdrawn', 'replaced', 'sent'] as const;
export type WaitingState = (typeof WAITING_STATES)[number];
/** It can still leave as it is. */
export const LIVE: WaitingState[] = ['approval', 'signature'];
/** It is on somebody's desk. */
export const OPEN: WaitingState[] = [...LIVE, 'returned'];

const reasonsSchema = z.array(
  z.object({
    code: z.custom<ProblemCode>((code) => typeof code === 'string' && code in en.problems),
    values: valuesSchema.optional(),
  }),
);

interface Parsed {
  operation: Operation;
  input: Record<string, unknown>;
  attachments: FileDigest[];
  letters: KeptLetter[];
  effects: Effect[];
  reasons: Problem[];
  finalFiles: FileDigest[];
}
export type StoredWaiting = Omit<WaitingLetter, keyof Parsed> & Parsed;

export function readWaiting(row: WaitingLetter): StoredWaiting {
  return {
    ...row,
    operation: readStored(z.enum(OPERATIONS), row.operation),
    input: readStored(z.record(z.string(), z.unknown()), JSON.parse(row.input)),
    attachments: readStored(fileDigestsSchema, row.attachments),
    letters: readStored(z.array(keptLetterSchema), row.letters),
    effects: readStored(effectsSchema, row.effects),
    reasons: readStored(reasonsSchema, row.reasons),
    finalFiles: readStored(fileDigestsSchema, row.finalFiles),
  };
}

/** Only its own Party's staff know that a letter waits. */
export async function visibleWaiting(actor: Actor, id: string): Promise<StoredWaiting> {
  const isAskable = isStaff(actor) && z.uuid().safeParse(id).success;
  const row = isAskable && (await db().waitingLetter.findFirst({ where: { id, party: actor.party } }));
  if (!row) throw new Refusal('not-found', { code: 'not-found' });
  return readWaiting(row);
}

export async function changeWaiting(
  tx: Transaction,
  { id }: StoredWaiting,
  data: Prisma.WaitingLetterUpdateInput,
): Promise<StoredWaiting> {
  return readWaiting(await tx.waitingLetter.update({ where: { id }, data: { ...data, changedAt: now() } }));
}

export function requireState({ state, reasons }: StoredWaiting, ...wanted: WaitingState[]): void {
  if (!wanted.includes(state))
    throw new Refusal('conflict', { code: 'approval-moved-on', values: { state } }, ...reasons);
}

export const pageOfWaiting = (id: string): string => `/approvals/${id}`;
