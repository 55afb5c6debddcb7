import { randomUUID } from 'node:crypto';
import { otherParty } from '@/lib/arrangement/party';
import type { Document } from '@/lib/documents/pdf/document';
import { Refusal } from '@/lib/i18n/problem';
import {
  attachmentsOf,
  authorNameOf,
  digestOf,
  hashAct,
  linkAfter,
  type ChainedAct,
  type KeptLetter,
} from '@/lib/record/chain';
import type { CaseKind, Entry } from '@/lib/record/entry';
import { now } from '../platform/clock';
import type { Transaction } from '../database/client';
import { toJson } from '../database/json';
import { describeFile, storeFiles, type NewFile } from '../files/blobs';
import { queueMail } from '../mail/queue-mail';
import { deriveLetters } from './letter-book';
import { letOut, noteAct } from './outgoing';
import type { StoredCase } from './read';
import { releaseInHand } from './release';
import { indexCase } from './search/index-case';
import { deriveTasks } from './tasks';

export type NewLetter = Omit<KeptLetter, 'files'> & {
  files: NewFile[];
  /** As worded, for an editable copy. It is not stored. */
  document?: Document;
};

/** An act that has been judged, with what is to be kept with it. */
export interface NewAct<Act extends Entry, Check extends object = never> {
  act: Act;
  /** Absent for the worker. */
  authorName?: string;
  check?: Check | null;
  attachments?: NewFile[];
  /** What an operator may not see. */
  staffOnly?: { authorName?: string; attachments?: NewFile[]; [more: string]: unknown };
  /** A letter prints the act's hash. */
  compose?: (hash: string) => Promise<NewLetter[]>;
  /** Its first letter goes to the other Party by e-mail. */
  isMailed?: boolean;
  /** An operator's own act needs no officer's approval. */
  isOperators?: boolean;
}

export interface SealedAct<Act extends Entry, Check extends object> {
  caseId: string;
  entry: ChainedAct<Act, Check>;
  files: NewFile[];
  isMailed: boolean;
  isOperators?: boolean;
  /** Its letters with their content. */
  written: NewLetter[];
}

export function fileChanged(): Refusal {
  return new Refusal('conflict', { code: 'file-changed' });
}

export async function openCase(tx: Transaction, kind: CaseKind, reference: string): Promise<StoredCase<never, never>> {
  const { id } = await tx.case.create({ data: { kind, reference }, select: { id: true } });
  return { id, kind, reference, chain: [] };
}

/** Others who act on the case, or hold its letters against it, wait until `tx` ends. */
export async function lockCase(tx: Transaction, id: string): Promise<void> {
  await tx.$queryRaw`SELECT 1 FROM "Case" WHERE id = ${id} FOR NO KEY UPDATE`;
}

/** Chains an act to its case and makes its letters. It stores nothing, so it needs no lock. */
export async function sealAct<Act extends Entry, Check extends object>(
  stored: StoredCase<Act, Check>,
  added: NewAct<Act, Check>,
): Promise<SealedAct<Act, Check>> {
  const { act, authorName, check, attachments = [], compose, isMailed = false, isOperators } = added;
  const approvedBy = releaseInHand()?.approvedBy;
  const hidden = approvedBy ? { ...added.staffOnly, approvedBy } : added.staffOnly;
  const staffOnly = hidden && { ...hidden, salt: randomUUID(), attachments: hidden.attachments?.map(describeFile) };
  const entry = {
    act,
    authorName: authorName ?? null,
    recordedAt: now().toISOString(),
    check: check ?? null,
    attachments: attachments.map(describeFile),
    ...(staffOnly && { staffOnly, staffOnlySha256: digestOf(staffOnly) }),
  };
  const hash = hashAct(linkAfter(stored, stored.chain.at(-1)), entry);
  const composed = (await compose?.(hash)) ?? [];
  const letters = composed.map((letter) => ({ ...letter, files: letter.files.map(describeFile) }));
  const files = [...attachments, ...(hidden?.attachments ?? []), ...composed.flatMap((letter) => letter.files)];
  return { caseId: stored.id, entry: { ...entry, hash, letters }, files, isMailed, isOperators, written: composed };
}

/** Stores an act with its files and its mail, and only onto the record that it was sealed to. */
export async function storeAct(
  tx: Transaction,
  { caseId, entry, files, isMailed, isOperators, written }: SealedAct<Entry, object>,
): Promise<void> {
  const { act, authorName, recordedAt, check, attachments, staffOnly, hash, letters } = entry;
  // The automatic reminder has no author, and the record of a letter that came is another Party's.
  if (letters.length > 0 && act.party === act.enteredBy && authorNameOf(entry) !== null && !isOperators)
    await letOut(act.party, written, [caseId]);
  noteAct(caseId, act);
  const { count } = await tx.act.createMany({
    skipDuplicates: true,
    data: {
      ...{ caseId, number: act.number, body: toJson(act), authorName, recordedAt, hash },
      ...{ letters: toJson(letters), attachments: toJson(attachments) },
      check: check ? toJson(check) : undefined,
      staffOnly: staffOnly && toJson(staffOnly),
    },
  });
  if (count === 0) throw fileChanged();
  await storeFiles(tx, files);
  await deriveLetters(tx, caseId);
  await indexCase(tx, caseId);
  const [letter] = letters;
  if (!letter || !isMailed) return;
  const { subject, text, html } = letter;
  await queueMail(tx, {
    ...{ kind: 'letter', party: act.party, toParty: otherParty(act.party), caseId, actNumber: act.number },
    ...{ subject, text, html, enclosures: [...letter.files, ...attachmentsOf(entry)] },
  });
}

/** Both steps at once, with the tasks that follow, for a case that is locked or new. Gives the chain with the act at its end. */
export async function appendTo<Act extends Entry, Check extends object>(
  tx: Transaction,
  stored: StoredCase<Act, Check>,
  added: NewAct<Act, Check>,
): Promise<ChainedAct<Act, Check>[]> {
  const sealed = await sealAct(stored, added);
  await storeAct(tx, sealed);
  await deriveTasks(tx, stored);
  return [...stored.chain, sealed.entry];
}
