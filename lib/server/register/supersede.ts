import { groupBy } from '@/lib/compliance/register';
import { hasSameFigures } from '@/lib/compliance/same-station';
import type { RegisterEntry as Row } from '../database/generated/client';
import { findInBatches } from './batches';
import { termsOf } from './entry';
import type { EntryStore } from './store';
import { settleReplacements } from './replacements';
import { supersessions } from './standing-entry';

/**
 * Leaves one live entry for each station that has these ids. The others are ceased, keep their own figures and basis,
 * and return if that one loses its basis. Imports take no part: they show how a station stood before (1.4).
 */
export async function supersedeDoubles(store: EntryStore, stationIds: Iterable<string>): Promise<void> {
  const rows = await findInBatches(stationIds, (ids) =>
    store.find({ stationId: { in: ids }, source: { not: 'import' } }),
  );
  const groups = [...groupBy(rows, ({ party, stationId }) => party + stationId).values()].filter(
    (group) => group.filter(stands).length > 1 || group.some(({ supersededById }) => supersededById),
  );
  const events = await findInBatches(
    groups.flat().map(({ id }) => id),
    store.lastEntered,
  );
  const entered = new Map(events.map(({ entryId, number }) => [entryId, number]));
  const latestFirst = (one: Row, other: Row): number =>
    (other.basisOn ?? '').localeCompare(one.basisOn ?? '') || (entered.get(other.id) ?? 0) - (entered.get(one.id) ?? 0);
  for (const group of groups) await settle(store, group.sort(latestFirst));
}

function stands({ fallenAway, basis }: Row): boolean {
  return !fallenAway && basis !== 'pending';
}

function isAlike(one: Row, other: Row): boolean {
  return hasSameFigures(termsOf(one).station, termsOf(other).station);
}

async function settle(store: EntryStore, rows: Row[]): Promise<void> {
  const byId = new Map(rows.map((row) => [row.id, row]));
  const ownState = (row: Row): string => {
    if (!row.supersededById) return row.state;
    if (row.basis === 'pending') return 'planned';
    // What an officer has since said of the station holds for all its entries.
    const other = byId.get(row.supersededById)!;
    const isTold = other.basis !== 'pending' && (other.state === 'ceased' || isAlike(row, other));
    return isTold ? other.state : (row.stateBeforeCeasing ?? 'planned');
  };
  const claims = rows
    .filter((row) => stands(row) && ownState(row) !== 'ceased')
    .map((row) => ({ ...termsOf(row), id: row.id, inUse: ownState(row) === 'in-use', replacesId: row.replacesId }));
  const superseded = supersessions(claims);

  for (const row of rows) {
    const standing = byId.get(superseded.get(row.id) ?? '');
    if (standing || !row.supersededById || (stands(row) && ownState(row) === 'ceased')) continue;
    const data = { state: ownState(row), supersededById: null, stateBeforeCeasing: null };
    await store.update({ id: row.id }, data);
    if (!stands(row)) continue;
    await store.addHistory([[row.id, { code: 'stands-again' }]]);
    const other = byId.get(row.supersededById)!;
    if (!stands(other)) await passOnChanges(store, other, row);
  }
  for (const row of rows) {
    const standing = byId.get(superseded.get(row.id) ?? '');
    if (!standing || standing.id === row.supersededById) continue;
    const data = { state: 'ceased', supersededById: standing.id, stateBeforeCeasing: ownState(row) };
    await store.update({ id: row.id }, data);
    if (!row.supersededById) await store.addHistory([[row.id, { code: 'superseded' }]]);
    await passOnChanges(store, row, standing);
    const { id } = standing;
    if (row.replacesId && row.replacesId !== id && termsOf(row).station.replaces === termsOf(standing).station.replaces)
      await store.update({ id, replacesId: null }, { replacesId: row.replacesId });
    if (ownState(row) !== 'in-use') continue;
    const count = await store.update({ id, state: 'planned' }, { state: 'in-use' });
    if (count > 0) await store.addHistory([[id, { code: 'state', state: 'in-use' }]]);
  }
  await settleReplacements(
    store,
    claims.filter(({ id, station }) => station.replaces !== undefined && !superseded.has(id)).map(({ id }) => id),
  );
}

/** A planned change replaces whichever entry now stands for its station. */
async function passOnChanges(store: EntryStore, from: Row, to: Row): Promise<void> {
  await store.update({ replacesId: from.id, id: { not: to.id }, state: 'planned' }, { replacesId: to.id });
}
