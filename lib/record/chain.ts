import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { Party } from '@/lib/arrangement/party';
import type { CaseKind, Entry } from './entry';

export const fileDigestSchema = z.object({
  name: z.string(),
  contentType: z.string(),
  size: z.number(),
  sha256: z.string(),
});
export const fileDigestsSchema = z.array(fileDigestSchema);
export type FileDigest = z.infer<typeof fileDigestSchema>;

/** A letter as it was made. */
export const keptLetterSchema = z.object({
  kind: z.string(),
  subject: z.string(),
  text: z.string(),
  html: z.string(),
  files: z.array(fileDigestSchema),
});
export type KeptLetter = z.infer<typeof keptLetterSchema>;

/** What only an administration's staff may see of an act. The salt keeps it from being guessed from its digest. */
export const staffOnlySchema = z.looseObject({
  salt: z.string(),
  authorName: z.string().optional(),
  /** The second officer, where the Party requires one. */
  approvedBy: z.string().optional(),
  attachments: z.array(fileDigestSchema).optional(),
});
export type StaffOnly = z.infer<typeof staffOnlySchema>;

/** An act with all that was kept with it. */
export interface ChainedAct<Act extends Entry = Entry, Check extends object = object> {
  act: Act;
  /** Null for the automatic reminder, and where the name is for staff alone. */
  authorName: string | null;
  recordedAt: string;
  /** It also freezes the characteristics that the act sent or changed. */
  check: Check | null;
  attachments: FileDigest[];
  /** Withheld from an operator, who can still follow the chain by the digest. */
  staffOnly?: StaffOnly;
  staffOnlySha256?: string;
  /** Covers all of the above and everything before it. The act's letters print it, so it cannot cover them. */
  hash: string;
  letters: KeptLetter[];
}

/** What names a case for good. A request is named by its Party, and every other case by its kind. */
export interface ChainStart {
  reference: string;
  kind?: CaseKind;
  requestingParty?: Party;
}

/** JSON with its keys in order, since the database keeps none. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (_, each: unknown) =>
    each && typeof each === 'object' && !Array.isArray(each)
      ? Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1)))
      : each,
  );
}

export function digestOf(value: unknown): string {
  return createHash('sha256').update(canonical(value)).digest('hex');
}

/** What the next act is chained to: the last act with its letters, or for the first, the case's name. */
export function linkAfter({ reference, kind, requestingParty }: ChainStart, last: ChainedAct | undefined): string {
  if (last) return digestOf({ hash: last.hash, letters: last.letters });
  return digestOf(requestingParty ? { reference, requestingParty } : { reference, kind });
}

export function hashAct(link: string, entry: Omit<ChainedAct, 'hash' | 'letters'>): string {
  const { act, authorName, recordedAt, check, attachments, staffOnlySha256 } = entry;
  const shared = check && { ...check, surroundings: undefined };
  return digestOf({ link, act, authorName, recordedAt, attachments, check: shared, staffOnlySha256 });
}

export function withoutStaffOnly<Kept extends ChainedAct>(entry: Kept): Kept {
  return { ...entry, staffOnly: undefined };
}

export const authorNameOf = ({ authorName, staffOnly }: ChainedAct): string | null =>
  staffOnly?.authorName ?? authorName;

export const approverOf = ({ staffOnly }: ChainedAct): string | undefined => staffOnly?.approvedBy;

export function attachmentsOf({ attachments, staffOnly }: ChainedAct): FileDigest[] {
  return [...attachments, ...(staffOnly?.attachments ?? [])];
}

/** The files of its letters, then its attachments. */
export function filesOf(entry: ChainedAct): FileDigest[] {
  return [...entry.letters.flatMap(({ files }) => files), ...attachmentsOf(entry)];
}
