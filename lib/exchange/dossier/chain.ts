import { createHash } from 'node:crypto';
import type { CheckContext } from '@/lib/compliance/context';
import type { StationResult } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import type { Act, ActType, RequestFile } from '@/lib/procedure';
import type { Pattern } from '@/lib/propagation/pattern';

export interface FileDigest {
  name: string;
  contentType: string;
  size: number;
  sha256: string;
}

/** A letter as it was made. */
export interface KeptLetter {
  kind: ActType;
  subject: string;
  text: string;
  html: string;
  files: FileDigest[];
}

/** The requesting Party's other stations, which bore on a check. The salt keeps them from being guessed from their digest. */
export interface Surroundings {
  salt: string;
  checkedWith: Station[];
  register: NonNullable<CheckContext['register']>;
  /** The antenna patterns as they then were. */
  patterns?: Pattern[];
}

/** An Article 2 check with all its inputs. */
export interface FrozenCheck {
  stations: Station[];
  results: StationResult[];
  /** With a counter-proposal, which `stations` then holds: the characteristics that the objection refuses. */
  refused?: Pick<FrozenCheck, 'stations' | 'results'>;
  decisions: Pick<CheckContext, 'eirpInformativeBeyondKm' | 'eirpDecisionReference' | 'televisionHasLeft'>;
  /** Withheld from the other Party, which can still follow the chain by the digest. */
  surroundings?: Surroundings;
  surroundingsSha256: string;
}

/** An act with all that was kept with it. */
export interface ChainedAct {
  act: Act;
  /** Null for the automatic reminder. */
  authorName: string | null;
  recordedAt: string;
  /** It also freezes the characteristics that the act sent or changed. */
  check: FrozenCheck | null;
  attachments: FileDigest[];
  /** Covers all of the above and everything before it. The act's letters print it, so it cannot cover them. */
  hash: string;
  letters: KeptLetter[];
}

export type ChainStart = Pick<RequestFile, 'requestingParty'> & { reference: string };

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

/** What the next act is chained to: the last act with its letters, or for the first, the request's name. */
export function linkAfter({ reference, requestingParty }: ChainStart, last: ChainedAct | undefined): string {
  return digestOf(last ? { hash: last.hash, letters: last.letters } : { reference, requestingParty });
}

export function hashAct(link: string, entry: Omit<ChainedAct, 'hash' | 'letters'>): string {
  const { act, authorName, recordedAt, check, attachments } = entry;
  return digestOf({
    link,
    act,
    authorName,
    recordedAt,
    attachments,
    check: check && { ...check, surroundings: undefined },
  });
}
