import type { Party } from '@/lib/arrangement/party';
import data from './data/countries.json';
import { unpackLine, type Point } from './point';

const OUTLINED = { south: 53, north: 61, west: 19, east: 36 };
const ISO_CODES: Record<Party, string> = { LVA: 'LV', RUS: 'RU' };
const ROWS_PER_DEGREE = 200;

/** An outline's edges by row of latitude, so that a ray meets only a handful: latitude and longitude of both ends in turn. */
type Rows = Map<number, number[]>;
const indexed: Partial<Record<Party, Rows>> = {};

function indexOutline(party: Party): Rows {
  const rows: Rows = new Map();
  const rings = data.countries.filter(({ iso }) => iso === ISO_CODES[party]).flatMap((country) => country.rings);
  for (const ring of rings.map(unpackLine)) {
    ring.slice(1).forEach((to, index) => {
      const from = ring[index]!;
      const first = Math.floor(Math.min(from.latitudeDeg, to.latitudeDeg) * ROWS_PER_DEGREE);
      const last = Math.floor(Math.max(from.latitudeDeg, to.latitudeDeg) * ROWS_PER_DEGREE);
      for (let row = first; row <= last; row++) {
        if (!rows.has(row)) rows.set(row, []);
        rows.get(row)!.push(from.latitudeDeg, from.longitudeDeg, to.latitudeDeg, to.longitudeDeg);
      }
    });
  }
  return rows;
}

function insideOutline(party: Party, { latitudeDeg, longitudeDeg }: Point): boolean {
  const rows = (indexed[party] ??= indexOutline(party));
  let inside = false;
  const edges = rows.get(Math.floor(latitudeDeg * ROWS_PER_DEGREE));
  if (!edges) return false;
  for (let at = 0; at < edges.length; at += 4) {
    const fromDeg = edges[at]!;
    const toDeg = edges[at + 2]!;
    if (fromDeg > latitudeDeg === toDeg > latitudeDeg) continue;
    const share = (latitudeDeg - fromDeg) / (toDeg - fromDeg);
    if (longitudeDeg < edges[at + 1]! + share * (edges[at + 3]! - edges[at + 1]!)) inside = !inside;
  }
  return inside;
}

/** `unverified`: beyond the outlines, at a latitude and longitude where Russia may lie. */
export type Territory = 'inside' | 'outside' | 'unverified';

export function territoryOf(party: Party, point: Point): Territory {
  const { latitudeDeg: latitude, longitudeDeg: longitude } = point;
  const { south, north, west, east } = OUTLINED;
  if (latitude > south && latitude < north && longitude > west && longitude < east) {
    return insideOutline(party, point) ? 'inside' : 'outside';
  }
  const beyondRussia = latitude < 41 || (longitude > -169 && longitude < 19);
  return party === 'RUS' && !beyondRussia ? 'unverified' : 'outside';
}

/** The Party whose outline holds the point. */
export function partyAt(point: Point): Party | undefined {
  if (territoryOf('LVA', point) === 'inside') return 'LVA';
  return territoryOf('RUS', point) === 'inside' ? 'RUS' : undefined;
}
