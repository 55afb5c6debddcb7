import { createHash } from 'node:crypto';
import { cellOf } from '@/lib/compliance/bearing-on';
import { RADIO_CHARACTERISTICS } from '@/lib/compliance/differences';
import { operatorKey } from '@/lib/compliance/operator';
import { groupBy } from '@/lib/compliance/register';
import type { Station } from '@/lib/compliance/station';
import { ownerKeys } from '../accounts/operator-names';
import { db } from '../database/client';
import type { RegisterEntry as Row } from '../database/generated/client';
import { findInBatches } from './batches';
import { termsOf } from './entry';

const LONGEST_STEM = 60;
/** As earlier versions made an id of a row's number, on its own or after its sheet. */
const ROW_NUMBER = /^(.+!)?\d{1,5}\.?$/;

export interface Offered {
  station: Station;
  idIsRowNumber?: boolean;
}

export interface Matched {
  /** With the id, and the spelling of its operator, that it has in the register. */
  station: Station;
  held?: Row;
}

const figuresOf = (station: Station): unknown[] => RADIO_CHARACTERISTICS.map((name) => station[name]);
const namedFiguresOf = (station: Station): unknown[] => [station.name, ...figuresOf(station)];
/** A transmitter's place on its mast, which outlasts a change of power or height. Five decimals are about a metre. */
function slotOf({ name, kind, latitudeDeg, longitudeDeg, frequencyMhz, azimuthDeg }: Station): unknown[] {
  return [name, kind, latitudeDeg.toFixed(5), longitudeDeg.toFixed(5), frequencyMhz, azimuthDeg];
}

/** Finds for each station the entry that an earlier import made of it. No entry is given to two. */
export async function matchImport(offered: Offered[], isFile: boolean): Promise<Matched[]> {
  const ownerOf = await ownerKeys(db());
  const keyOf = (station: Station, parts: unknown[]): string =>
    JSON.stringify([ownerOf(station.party, station.operator), ...parts]);
  const idKeyOf = (station: Station): string => keyOf(station, [station.id]);
  const found = new Map<Offered, Row>();
  const [counted, named] = [offered.filter((one) => one.idIsRowNumber), offered.filter((one) => !one.idIsRowNumber)];

  const namesakes = await findInBatches(
    named.map(({ station }) => station.id),
    (ids) => db().registerEntry.findMany({ where: { source: 'import', stationId: { in: ids } } }),
  );
  const byId = groupBy(namesakes.sort(liveFirst), (row) => idKeyOf(termsOf(row).station));
  for (const one of named) {
    const rows = byId.get(idKeyOf(one.station)) ?? [];
    // Earlier versions entered a station once for each spelling of its operator.
    const held = rows.find((row) => !row.fallenAway && row.operator === one.station.operator) ?? rows[0];
    if (held) found.set(one, held);
  }

  const unmatched = isFile ? named.filter((one) => !found.has(one)) : [];
  const near = await findInBatches(
    [...counted, ...unmatched].map(({ station }) => cellOf(station)),
    (cells) => db().registerEntry.findMany({ where: { source: 'import', cell: { in: cells } } }),
  );
  near.sort(liveFirst);
  const taken = new Set([...found.values()].map(({ id }) => id));
  const pair = (stations: Offered[], rows: Row[], partsOf: (station: Station) => unknown[], ifAlone = false): void => {
    const groupOf = (station: Station): string => keyOf(station, partsOf(station));
    const free = groupBy(
      rows.filter(({ id }) => !taken.has(id)),
      (row) => groupOf(termsOf(row).station),
    );
    const open = stations.filter((one) => !found.has(one));
    for (const [key, group] of groupBy(open, ({ station }) => groupOf(station))) {
      const candidates = free.get(key) ?? [];
      if (ifAlone && (group.length > 1 || candidates.length > 1)) continue;
      for (const [index, row] of candidates.slice(0, group.length).entries()) {
        found.set(group[index]!, row);
        taken.add(row.id);
      }
    }
  };
  // An entry that was given a row's number, or an id made here, takes the true id once a file brings it.
  const hasNoOwnId = (row: Row): boolean => ROW_NUMBER.test(row.stationId) || /#[\da-f]{6}(-\d+)?$/.test(row.stationId);
  const live = near.filter(({ fallenAway }) => !fallenAway);
  pair(unmatched, live.filter(hasNoOwnId), namedFiguresOf);
  pair(counted, live, namedFiguresOf);
  pair(counted, live, slotOf, true);
  pair(counted, near, namedFiguresOf);

  const usedIds = new Set(
    [...near.map((row) => termsOf(row).station), ...named.map((one) => one.station)].map(idKeyOf),
  );
  const freeId = (station: Station): string => {
    const stem = idOf(station);
    let id = stem;
    for (let count = 2; usedIds.has(keyOf(station, [id])); count++) id = `${stem}-${count}`;
    usedIds.add(keyOf(station, [id]));
    return id;
  };
  const ids = new Map(counted.map((one) => [one, found.get(one)?.stationId ?? freeId(one.station)]));
  const idsByNumber = groupBy(counted, ({ station }) => idKeyOf(station));
  return offered.map((one) => {
    const held = found.get(one);
    const station = { ...one.station, id: ids.get(one) ?? one.station.id };
    if (held?.operator && !held.fallenAway) station.operator = held.operator;
    const servers = idsByNumber.get(keyOf(station, [station.servingStation]));
    if (servers?.length === 1) station.servingStation = ids.get(servers[0]!);
    return { station, held };
  });
}

function liveFirst(one: Row, other: Row): number {
  const rank = ({ fallenAway, state }: Row): number => (fallenAway ? 2 : state === 'ceased' ? 1 : 0);
  return rank(one) - rank(other) || (one.key < other.key ? -1 : 1);
}

/** For a station that its file only counts: the same whatever its row. */
function idOf(station: Station): string {
  const mark = createHash('sha256').update(JSON.stringify([operatorKey(station.operator ?? ''), ...slotOf(station)]));
  const stem = [...(station.name ?? station.party)].slice(0, LONGEST_STEM).join('');
  return `${stem}#${mark.digest('hex').slice(0, 6)}`;
}
