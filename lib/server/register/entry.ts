import type { Day } from '@/lib/arrangement/day';
import type { Basis } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import { STATES, type EntryState } from '@/lib/formats/register-words';
import type { RegisterEntry as Row } from '../database/generated/client';
import { fromJson } from '../database/json';

export { STATES, type EntryState };

export type SourceKind = 'request' | 'preliminary' | 'application' | 'import';

/** What a source says of one station. */
export interface Terms {
  station: Station;
  basis: Basis;
  reference?: string;
  conditions?: string;
  /** The conditions were written for other operators' stations too. */
  conditionsShared?: boolean;
  /** The day from which the basis holds. */
  on?: Day;
  /** Deemed consent does not cover a part of the emission in 820-821 MHz. */
  excludes820To821Mhz?: boolean;
}

export interface Entry extends Terms {
  id: string;
  source: SourceKind;
  state: EntryState;
  fallenAway: boolean;
  /** It is ceased only because another entry stands for the same station. */
  superseded: boolean;
}

/** `state` is given where an import set it. `reverted` is a change back, when an import is undone. */
export type TermsEvent = { terms: Terms; state?: EntryState; earlierState?: EntryState } & (
  { code: 'added' | 'returned' } | { code: 'changed' | 'reverted'; earlier: Terms }
);

export type EntryEvent =
  | TermsEvent
  | { code: 'removed'; note?: string }
  | { code: 'state'; state: EntryState; note?: string }
  | { code: 'fell-away' | 'replaced' | 'restored' | 'superseded' | 'stands-again' | 'import-undone' };

export function termsOf(row: Row): Terms {
  return {
    station: fromJson(row.station),
    basis: row.basis as Basis,
    reference: row.reference ?? undefined,
    conditions: row.conditions ?? undefined,
    conditionsShared: row.conditionsShared || undefined,
    on: row.basisOn ?? undefined,
    excludes820To821Mhz: row.excludes820To821Mhz,
  };
}

export function entryOf(row: Row): Entry {
  const { id, source, state, fallenAway } = row;
  const superseded = row.supersededById !== null;
  return { ...termsOf(row), id, source: source as SourceKind, state: state as EntryState, fallenAway, superseded };
}
