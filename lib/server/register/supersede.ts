import { groupBy } from '@/lib/compliance/register';
import { hasSameFigures } from '@/lib/compliance/same-station';
import type { Transaction } from '../database/client';
import type { RegisterEntry as Row } from '../database/generated/client';
import { takeTurn } from '../database/lock';
import { findInBatches } from './batches';
import { termsOf } from './entry';
import { addHistory } from './history';
import { settleReplacements } from './replacements';
import { supersessions } from './standing-entry';

/** Of two sources that enter one station at once, the second must see the first. Taken before any entry is written. */
export function takeRegisterTurn(tx: Transaction): Promise<void> {
  return takeTurn(tx, 'register');
}

/**
 * Leaves one live entry for each station that has these ids. The others are ceased, keep their own figures and basis,
 * and return if that one loses its basis. Imports take no part: they show how a station stood before (1.4).
 */
export async function supersedeDoubles(tx: Transaction, stationIds: Iterable<string>): Promise<void> {
  const rows = await findInBatches(stationIds, (ids) =>
    tx.registerEntry.findMany({ where: { stationId: { in: ids }, source: { not: 'import' } } }),
  );
  const groups = [...groupBy(rows, ({ party, stationId }) => party + stationId).values()].filter(
    (group) => group.filter(stands).length > 1 || group.some(({ supersededById }) => supersededById),
  );
  const events = await findInBatches(
    groups.flat().map(({ id }) => id),
    (ids) => tx.$queryRaw<{ entryId: string; number: number }[]>`
      SELECT "entryId", max(number) AS number FROM "RegisterEvent"
      WHERE "entryId" = ANY(${ids}) AND body->'terms' IS NOT NULL GROUP BY "entryId"`,
  );
  const entered = new Map(events.map(({ entryId, number }) => [entryId, number]));
  const latestFirst = (one: Row, other: Row): number =>
    (other.basisOn ?? '').localeCompare(one.basisOn ?? '') || (entered.get(other.id) ?? 0) - (entered.get(one.id) ?? 0);
  for (const group of groups) await settle(tx, group.sort(latestFirst));
}

function stands({ fallenAway, basis }: Row): boolean {
  return !fallenAway && basis !== 'pending';
}

function isAlike(one: Row, other: Row): boolean {
  return hasSameFigures(termsOf(one).station, termsOf(other).station);
}

async function settle(tx: Transaction, rows: Row[]): Promise<void> {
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
    await tx.registerEntry.update({ where: { id: row.id }, data });
    if (!stands(row)) continue;
    await addHistory(tx, [[row.id, { code: 'stands-again' }]]);
    const other = byId.get(row.supersededById)!;
    if (!stands(other)) await passOnChanges(tx, other, row);
  }
  for (const row of rows) {
    const standing = byId.get(superseded.get(row.id) ?? '');
    if (!standing || standing.id === row.supersededById) continue;
    const data = { state: 'ceased', supersededById: standing.id, stateBeforeCeasing: ownState(row) };
    await tx.registerEntry.update({ where: { id: row.id }, data });
    if (!row.supersededById) await addHistory(tx, [[row.id, { code: 'superseded' }]]);
    await passOnChanges(tx, row, standing);
    const { id } = standing;
    if (row.replacesId && row.replacesId !== id && termsOf(row).station.replaces === termsOf(standing).station.replaces)
      await tx.registerEntry.updateMany({ where: { id, replacesId: null }, data: { replacesId: row.replacesId } });
    if (ownState(row) !== 'in-use') continue;
    const { count } = await tx.registerEntry.updateMany({ where: { id, state: 'planned' }, data: { state: 'in-use' } });
    if (count > 0) await addHistory(tx, [[id, { code: 'state', state: 'in-use' }]]);
  }
  await settleReplacements(
    tx,
    claims.filter(({ id, station }) => station.replaces !== undefined && !superseded.has(id)).map(({ id }) => id),
  );
}

/** A planned change replaces whichever entry now stands for its station. */
async function passOnChanges(tx: Transaction, from: Row, to: Row): Promise<void> {
  await tx.registerEntry.updateMany({
    where: { replacesId: from.id, id: { not: to.id }, state: 'planned' },
    data: { replacesId: to.id },
  });
}
