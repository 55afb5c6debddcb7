import { z } from 'zod';
import {
  digestOf,
  fileDigestSchema,
  hashAct,
  keptLetterSchema,
  linkAfter,
  staffOnlySchema,
  type ChainedAct,
  type ChainStart,
} from '@/lib/record/chain';
import type { CaseKind, Entry } from '@/lib/record/entry';
import { readStored } from '@/lib/record/stored';
import { db } from '../database/client';

/** A case of any kind, with its whole record. */
export interface StoredCase<Act extends Entry = Entry, Check extends object = object> extends ChainStart {
  id: string;
  kind: CaseKind;
  chain: ChainedAct<Act, Check>[];
}

export const NO_CHECK = z.never();
const [files, letters] = [z.array(fileDigestSchema), z.array(keptLetterSchema)];

/** With no regard to access. Read the case's own row first, so that an act stored in between makes a later append fail. */
export async function readChain<Act extends Entry, Check extends object>(
  start: Omit<StoredCase, 'chain'>,
  actSchema: z.ZodType<Act>,
  checkSchema: z.ZodType<Check>,
): Promise<ChainedAct<Act, Check>[]> {
  const chain: ChainedAct<Act, Check>[] = [];
  for (const row of await db().act.findMany({ where: { caseId: start.id }, orderBy: { number: 'asc' } })) {
    const staffOnly = row.staffOnly === null ? undefined : readStored(staffOnlySchema, row.staffOnly);
    const entry = {
      act: readStored(actSchema, row.body),
      authorName: row.authorName,
      recordedAt: row.recordedAt.toISOString(),
      check: row.check === null ? null : readStored(checkSchema, row.check),
      attachments: readStored(files, row.attachments),
      ...(staffOnly && { staffOnly, staffOnlySha256: digestOf(staffOnly) }),
    };
    // An act from before its kind of case was chained has no stored hash. It cannot change, so its hash is always the same.
    const hash = row.hash ?? hashAct(linkAfter(start, chain.at(-1)), entry);
    chain.push({ ...entry, hash, letters: readStored(letters, row.letters) });
  }
  return chain;
}

export const actsOf = <Act extends Entry>({ chain }: Pick<StoredCase<Act>, 'chain'>): Act[] =>
  chain.map(({ act }) => act);
