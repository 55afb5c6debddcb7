import { randomUUID } from 'node:crypto';
import { cellOf } from '@/lib/compliance/bearing-on';
import { differences } from '@/lib/compliance/differences';
import { operatorKey } from '@/lib/compliance/operator';
import { isCoordinated } from '@/lib/compliance/register';
import { todayIn } from '../platform/clock';
import type { Transaction } from '../database/client';
import type { Prisma, RegisterEntry as Row } from '../database/generated/client';
import { toJson } from '../database/json';
import { searchTextOf } from '../platform/search-text';
import { inBatches } from './batches';
import { termsOf, type EntryEvent, type EntryState, type SourceKind, type Terms } from './entry';
import { addHistory } from './history';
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
    ...(['basis', 'reference', 'conditions', 'on'] as const).filter((name) => earlier[name] !== later[name]),
  ];
}

export function isUnchanged({ terms, held, state }: Wanted): boolean {
  if (!held || held.fallenAway || held.conditionsShared !== Boolean(terms.conditionsShared)) return false;
  return (state ?? held.state) === held.state && changesBetween(termsOf(held), terms).length === 0;
}

/** Adds and changes entries, each with its history. What is unchanged is left alone. */
export async function writeEntries(
  tx: Transaction,
  source: SourceKind,
  wanted: Wanted[],
  authorName?: string,
  { importId, undoes }: { importId?: string; undoes?: boolean } = {},
): Promise<void> {
  const writes = wanted.filter((one) => !isUnchanged(one)).map((one) => ({ ...one, id: one.held?.id ?? randomUUID() }));
  for (const batch of inBatches(writes)) {
    const rows = batch.map((write) => rowOf(source, write));
    await tx.$executeRaw`
      INSERT INTO "RegisterEntry"
      SELECT * FROM jsonb_populate_recordset(NULL::"RegisterEntry", ${JSON.stringify(rows)}::jsonb)
      ON CONFLICT (id) DO UPDATE SET
        reference = excluded.reference, station = excluded.station, basis = excluded.basis,
        conditions = excluded.conditions, "conditionsShared" = excluded."conditionsShared",
        "excludes820To821Mhz" = excluded."excludes820To821Mhz",
        "basisOn" = excluded."basisOn", state = excluded.state, "fallenAway" = false,
        "replacesId" = excluded."replacesId", operator = excluded.operator, "operatorKey" = excluded."operatorKey",
        "stationId" = excluded."stationId", kind = excluded.kind,
        "latitudeDeg" = excluded."latitudeDeg", "longitudeDeg" = excluded."longitudeDeg", cell = excluded.cell,
        shared = excluded.shared, "searchText" = excluded."searchText"`;
    await addHistory(
      tx,
      batch.map((write) => [write.id, eventOf(write, undoes)]),
      authorName,
      importId,
    );
  }
  const replacing = writes.filter(({ terms, held }) => terms.station.replaces !== undefined || held?.replacesId);
  await settleReplacements(
    tx,
    replacing.map(({ id }) => id),
  );
}

function eventOf({ terms, held, state }: Wanted, undoes?: boolean): EntryEvent {
  if (!held || held.fallenAway) return { code: held ? 'returned' : 'added', terms, state };
  const earlierState = state && state !== held.state ? (held.state as EntryState) : undefined;
  return { code: undoes ? 'reverted' : 'changed', terms, earlier: termsOf(held), state, earlierState };
}

function rowOf(source: SourceKind, write: Wanted & { id: string }): Prisma.RegisterEntryCreateManyInput {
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
    reference,
    station: toJson(station),
    basis,
    conditions: terms.conditions,
    conditionsShared: terms.conditionsShared ?? false,
    excludes820To821Mhz: terms.excludes820To821Mhz ?? false,
    basisOn: terms.on,
    state:
      write.state ?? (held && (keepsState || held.ceasedById || held.supersededById) ? held.state : firstState(terms)),
    fallenAway: false,
    replacesId: earlier?.station.replaces === station.replaces ? held?.replacesId : null,
    party: station.party,
    stationId: station.id,
    operator: station.operator,
    operatorKey: operatorKey(station.operator ?? ''),
    kind: station.kind,
    latitudeDeg: station.latitudeDeg,
    longitudeDeg: station.longitudeDeg,
    cell: cellOf(station),
    shared: source === 'request' || isCoordinated(basis),
    searchText: searchTextOf([station.id, station.name, station.operator, reference]),
  };
}

export function firstState({ basis, on, station: { inUseOn, party, replaces } }: Terms): EntryState {
  if (basis === 'in-use-before') return 'in-use';
  if (basis === 'pending' || inUseOn === undefined) return 'planned';
  // A change often keeps the day of the station that it replaces, which is then still the one on the air.
  if (replaces !== undefined && on !== undefined && inUseOn < on) return 'planned';
  return inUseOn <= todayIn(party) ? 'in-use' : 'planned';
}
