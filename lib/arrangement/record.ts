import { tz } from '@date-fns/tz';
import { addYears } from 'date-fns/addYears';
import { addDays, type Day } from './day';
import { otherParty, type Party } from './party';

/** What each Party does alone. */
export const OWN_KINDS = ['television-left', 'eirp-distance', 'cancellation-notice'] as const;
export const ENTRY_KINDS = [
  'entry-into-force',
  'television-left',
  'eirp-distance',
  'revision-due',
  'confirmed',
  'revised',
  'cancellation-notice',
  'cancellation-agreed',
] as const;
export type EntryKind = (typeof ENTRY_KINDS)[number];

export const REVISION_KINDS = ['revision-due', 'confirmed', 'revised'] as const;
export const REVISION_ITEMS = ['5.3', '5.4', '5.5', '5.6'] as const;

/** An event in the life of the Arrangement itself. */
export interface Entry {
  kind: EntryKind;
  /** Whose act it is, for the kinds that a Party does alone. */
  party: Party | null;
  datedOn: Day;
  effectiveOn: Day;
  reference: string;
  distanceKm: number | null;
}

export interface Standing {
  entryIntoForce?: Entry;
  /** The one that takes effect first, be that still ahead. */
  cancellation?: Entry;
  cancelled: boolean;
  /** The latest revision in effect. */
  revision?: Entry;
  /** 5.4 to 5.6 call for a confirmation or a revision, and neither has followed. */
  revisionDue?: Entry;
}

export interface Decisions {
  televisionHasLeft: boolean;
  eirpInformativeBeyondKm?: number;
  eirpDecisionReference?: string;
}

export function isOneOf(kinds: readonly EntryKind[], kind: unknown): boolean {
  return kinds.some((each) => each === kind);
}

/** Item 5.1: at least one year. A year from 29 February is not complete on 28 February. */
export function earliestCancellation(noticeOn: Day): Day {
  const day = addYears(noticeOn, 1, { in: tz('UTC') })
    .toISOString()
    .slice(0, 10);
  return noticeOn.endsWith('-02-29') ? addDays(day, 1) : day;
}

/** Entries of one day stay in the order given. */
function byEffect(entries: readonly Entry[]): Entry[] {
  return entries.toSorted((a, b) => a.effectiveOn.localeCompare(b.effectiveOn));
}

function inEffect(entries: readonly Entry[], on: Day): Entry[] {
  return byEffect(entries).filter(({ effectiveOn }) => effectiveOn <= on);
}

/** Where the Arrangement stands on a day, from the entries that are not void, in the order recorded. */
export function standingOn(entries: readonly Entry[], on: Day): Standing {
  const past = inEffect(entries, on);
  const cancellation = byEffect(entries).find(({ kind }) =>
    isOneOf(['cancellation-notice', 'cancellation-agreed'], kind),
  );
  const review = past.findLast(({ kind }) => isOneOf(REVISION_KINDS, kind));
  return {
    entryIntoForce: past.find(({ kind }) => kind === 'entry-into-force'),
    cancellation,
    cancelled: cancellation !== undefined && cancellation.effectiveOn <= on,
    revision: past.findLast(({ kind }) => kind === 'revised'),
    revisionDue: review?.kind === 'revision-due' ? review : undefined,
  };
}

/** What bears on the check of a Party's stations. The television that they must protect is that across the border. */
export function decisionsOn(entries: readonly Entry[], party: Party, on: Day): Decisions {
  const past = inEffect(entries, on);
  const decision = past.findLast((entry) => entry.kind === 'eirp-distance' && entry.party === party);
  return {
    televisionHasLeft: past.some((entry) => entry.kind === 'television-left' && entry.party === otherParty(party)),
    eirpInformativeBeyondKm: decision?.distanceKm ?? undefined,
    eirpDecisionReference: decision?.reference,
  };
}
