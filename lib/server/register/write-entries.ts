import { randomUUID } from 'node:crypto';
import { LIMIT_NAMES } from '@/lib/compliance/limits';
import { cellOf } from '@/lib/compliance/bearing-on';
import { differences } from '@/lib/compliance/differences';
import { operatorKey } from '@/lib/compliance/operator';
import { isCoordinated } from '@/lib/compliance/register';
import { todayIn } from '../platform/clock';
import type { RegisterEntry as Row } from '../database/generated/client';
import { searchTextOf } from '../platform/search-text';
import { inBatches } from './batches';
import { termsOf, type EntryEvent, type EntryState, type SourceKind, type Terms } from './entry';
import type { EntryStore } from './store';
import { settleReplacements } from './replacements';

/** What a source now says of a station, beside what the register holds. */
export interface Wanted {
  key: string;
  terms: Terms;
  held?: Row;
  /** Where the source gives one, as only an import does. */
  state?: EntryState;
}

/** The names of the terms and characteristics that differ. */
export function changesBetween(earlier: Terms, later: Terms): string[] {
  return [
    ...(earlier.station.id === later.station.id ? [] : ['id']),
    ...differences(earlier.station, later.station),
    ...(['basis', 'reference', 'conditions', 'theirId', 'on'] as const).filter((name) => earlier[name] !== later[name]),
    ...(LIMIT_NAMES.some((name) => earlier.limits?.[name] !== later.limits?.[name]) ? ['limits'] : []),
  ];
}

export function isUnchanged({ terms, held, state }: Wanted): boolean {
  if (!held || held.fallenAway || held.conditionsShared !== Boolean(terms.conditionsShared)) return false;
  return (state ?? held.state) === held.state && changesBetween(termsOf(held), terms).length === 0;
}

/** Adds and changes entries, each with its history. What is unchanged is left alone. */
export async function writeEntries(
  store: EntryStore,
  source: SourceKind,
  wanted: Wanted[],
  authorName?: string,
  { importId, undoes }: { importId?: string; undoes?: boolean } = {},
): Promise<void> {
  const writes = wanted.filter((one) => !isUnchanged(one)).map((one) => ({ ...one, id: one.held?.id ?? randomUUID() }));
  for (const batch of inBatches(writes)) {
    await store.put(batch.map((write) => rowOf(source, write)));
    await store.addHistory(
      batch.map((write) => [write.id, eventOf(write, undoes)]),
      authorName,
      importId,
    );
  }
  const replacing = writes.filter(({ terms, held }) => terms.station.replaces !== undefined || held?.replacesId);
  await settleReplacements(
    store,
    replacing.map(({ id }) => id),
  );
}

function eventOf({ terms, held, state }: Wanted, undoes?: boolean): EntryEvent {
  if (!held || held.fallenAway) return { code: held ? 'returned' : 'added', terms, state };
  const earlierState = state && state !== held.state ? (held.state as EntryState) : undefined;
  return { code: undoes ? 'reverted' : 'changed', terms, earlier: termsOf(held), state, earlierState };
}

function rowOf(source: SourceKind, write: Wanted & { id: string }): Row {
  const { id, key, terms, held } = write;
  const { station, basis, reference } = terms;
  const earlier = held && termsOf(held);
  // An officer's word on the state stands. An assignment that is pending has no state of its own.
  const wasRemoved = source === 'import' && held?.fallenAway;
  const keepsState = earlier && !wasRemoved && (basis === 'pending') === (earlier.basis === 'pending');
  return {
    id,
    key,
    source,
    reference: reference ?? null,
    station: JSON.parse(JSON.stringify(station)),
    basis,
    conditions: terms.conditions ?? null,
    conditionsShared: terms.conditionsShared ?? false,
    limits: terms.limits ?? null,
    theirId: terms.theirId ?? null,
    // Other words have to be read anew.
    conditionsHaveNoFigure: held?.conditionsHaveNoFigure === true && held.conditions === terms.conditions,
    excludes820To821Mhz: terms.excludes820To821Mhz ?? false,
    basisOn: terms.on ?? null,
    state:
      write.state ?? (held && (keepsState || held.ceasedById || held.supersededById) ? held.state : firstState(terms)),
    fallenAway: false,
    replacesId: earlier?.station.replaces === station.replaces ? (held?.replacesId ?? null) : null,
    ceasedById: held?.ceasedById ?? null,
    stateBeforeCeasing: held?.stateBeforeCeasing ?? null,
    supersededById: held?.supersededById ?? null,
    party: station.party,
    stationId: station.id,
    operator: station.operator ?? null,
    operatorKey: operatorKey(station.operator ?? ''),
    kind: station.kind,
    latitudeDeg: station.latitudeDeg,
    longitudeDeg: station.longitudeDeg,
    cell: cellOf(station),
    shared: source === 'request' || isCoordinated(basis),
    searchText: searchTextOf([station.id, station.name, station.operator, reference, terms.theirId]),
  };
}

export function firstState({ basis, on, station: { inUseOn, party, replaces } }: Terms): EntryState {
  if (basis === 'in-use-before') return 'in-use';
  if (basis === 'pending' || inUseOn === undefined) return 'planned';
  // A change often keeps the day of the station that it replaces, which is then still the one on the air.
  if (replaces !== undefined && on !== undefined && inUseOn < on) return 'planned';
  return inUseOn <= todayIn(party) ? 'in-use' : 'planned';
}
