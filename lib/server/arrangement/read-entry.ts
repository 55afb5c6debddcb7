import { z } from 'zod';
import type { Day } from '@/lib/arrangement/day';
import { SIGNED_ON } from '@/lib/arrangement/figures';
import { isParty, type Party } from '@/lib/arrangement/party';
import {
  earliestCancellation,
  ENTRY_KINDS,
  isOneOf,
  OWN_KINDS,
  REVISION_ITEMS,
  REVISION_KINDS,
  standingOn,
  type Entry,
} from '@/lib/arrangement/record';
import { Refusal, type ProblemCode, type Values } from '@/lib/i18n/problem';
import type { Actor } from '../accounts/actor';
import { isOfficer, requireRole } from '../accounts/roles';
import { editionInForce } from '../editions/in-force';
import { todayIn } from '../platform/clock';
import { day, line, parseInput, party, peek, prose, withoutEmpty } from '../platform/input';
import { validEntries } from './standing';

export interface NewEntry extends Entry {
  item: string | null;
  note: string | null;
}

const entrySchema = z.object({
  kind: z.enum(ENTRY_KINDS),
  party: party.optional(),
  datedOn: day,
  effectiveOn: day.optional(),
  reference: line(),
  distanceKm: z.number().max(10_000).optional(),
  item: z.enum(REVISION_ITEMS).optional(),
  note: prose(4000).optional(),
});

/** Where both Parties are hosted, neither records or voids what the other does alone. */
export function speaksFor(actor: Actor, author: Party | null): boolean {
  return isOfficer(actor) && (author === null || author === actor.party || !actor.hostedParties.includes(author));
}

export function requireSpeaksFor(actor: Actor, author: Party | null): void {
  requireRole(actor, isOfficer);
  if (author && !speaksFor(actor, author))
    throw new Refusal('forbidden', { code: 'record-of-other-party', values: { party: { party: author } } });
}

function invalid(field: string, code: ProblemCode, values?: Values): Refusal {
  return new Refusal('invalid', { code, field, values });
}

function effectiveDay({ kind, datedOn, effectiveOn }: z.output<typeof entrySchema>): Day {
  if (kind === 'cancellation-notice') {
    const earliest = earliestCancellation(datedOn);
    if (effectiveOn && effectiveOn < earliest)
      throw invalid('effectiveOn', 'notice-under-a-year', { day: { day: earliest } });
    return effectiveOn ?? earliest;
  }
  if (effectiveOn && effectiveOn < datedOn) throw invalid('effectiveOn', 'effect-before-entry');
  // 6.1: the day of the approval is the day of entry into force.
  return kind === 'entry-into-force' ? datedOn : (effectiveOn ?? datedOn);
}

function refuseConflict(entries: Entry[], entry: Entry): void {
  const { cancelled, cancellation } = standingOn(entries, entry.datedOn);
  const isOnce = !isOneOf([...REVISION_KINDS, 'eirp-distance'], entry.kind);
  const earlier = entries.find(({ kind, party }) => kind === entry.kind && party === entry.party);
  if (isOnce && earlier)
    throw new Refusal('conflict', { code: 'entry-exists', values: { reference: earlier.reference } });
  if (cancelled && cancellation) {
    const values = { day: { day: cancellation.effectiveOn }, reference: cancellation.reference };
    throw new Refusal('conflict', { code: 'arrangement-cancelled', values });
  }
}

/** Reads and judges an entry, and gives it as it would be recorded. Nothing is stored. */
export async function previewEntry(actor: Actor, input: unknown): Promise<NewEntry> {
  const named = peek(input, 'party');
  const author = isOneOf(OWN_KINDS, peek(input, 'kind')) ? (isParty(named) ? named : actor.party) : null;
  requireSpeaksFor(actor, author);

  const given = parseInput(entrySchema, withoutEmpty(input));
  const { kind, datedOn, reference, distanceKm, item, note = null } = given;
  const isRevision = isOneOf(REVISION_KINDS, kind);
  if (datedOn > todayIn(author ?? 'RUS')) throw invalid('datedOn', 'entry-in-future');
  // Television may have left the band before the Arrangement was signed.
  if (datedOn < SIGNED_ON && kind !== 'television-left')
    throw invalid('datedOn', 'entry-before-signing', { day: { day: SIGNED_ON } });
  if (kind === 'eirp-distance' && distanceKm === undefined) throw invalid('distanceKm', 'required');
  const minimum = (await editionInForce(datedOn)).figures.leastDistance.value;
  if (distanceKm !== undefined && distanceKm < minimum) throw invalid('distanceKm', 'too-low', { minimum });
  if (isRevision && !item) throw invalid('item', 'required');
  if (kind === 'revised' && !note) throw invalid('note', 'required');

  const entry = {
    ...{ kind, datedOn, reference, note },
    party: author,
    effectiveOn: effectiveDay(given),
    distanceKm: kind === 'eirp-distance' ? (distanceKm ?? null) : null,
    item: isRevision ? (item ?? null) : null,
  };
  refuseConflict(await validEntries(), entry);
  return entry;
}
