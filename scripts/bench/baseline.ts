import { BORDER } from '@/lib/geo/border';
import { geodesic } from '@/lib/geo/geodesy';
import tables from '@/lib/propagation/data/p1546-land-10-percent.json';
import { LandCurves } from '@/lib/propagation/p1546';
import type { Cost } from './cost';

const SCANS = 100;
const SITE = { latitudeDeg: 56.9, longitudeDeg: 26.9 };
/** Worked out beforehand: the baseline pays for no geodesy. */
const DISTANCES_KM = Float64Array.from(BORDER, (vertex) => geodesic(SITE, vertex).distanceKm);

function lowerIndex(tabulated: readonly number[], value: number): number {
  let [low, high] = [0, tabulated.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (tabulated[middle]! <= value) low = middle;
    else high = middle;
  }
  return low;
}

function interpolate(value: number, low: number, high: number, atLow: number, atHigh: number): number {
  return atLow + ((atHigh - atLow) * Math.log10(value / low)) / Math.log10(high / low);
}

function curveDb(table: number[][], row: number, column: number, distanceKm: number, heightM: number): number {
  const { distancesKm, heightsM } = tables;
  const nearKm = distancesKm[row]!;
  const farKm = distancesKm[row + 1]!;
  const lowerDb = interpolate(distanceKm, nearKm, farKm, table[row]![column]!, table[row + 1]![column]!);
  const upperDb = interpolate(distanceKm, nearKm, farKm, table[row]![column + 1]!, table[row + 1]![column + 1]!);
  return interpolate(heightM, heightsM[column]!, heightsM[column + 1]!, lowerDb, upperDb);
}

/** One prediction by the Recommendation's own formulae, from 1 km and 10 m up, with no allocation and nothing kept. */
function predictDb(frequencyMhz: number, distanceKm: number, heightM: number): number {
  const row = lowerIndex(tables.distancesKm, distanceKm);
  const column = lowerIndex(tables.heightsM, heightM);
  const capDb = 106.9 - 20 * Math.log10(distanceKm);
  const lowDb = Math.min(capDb, curveDb(tables.at600Mhz, row, column, distanceKm, heightM));
  const highDb = Math.min(capDb, curveDb(tables.at2000Mhz, row, column, distanceKm, heightM));
  return Math.min(capDb, interpolate(frequencyMhz, 600, 2000, lowDb, highDb));
}

/** What one station costs by a plain scan: one P.1546 prediction at each vertex of the border. */
export function baselineUs(): Cost {
  const [start, startCpu] = [performance.now(), process.cpuUsage()];
  const nearestKm = Math.min(...DISTANCES_KM);
  for (let scan = 0; scan < SCANS; scan++) {
    const [frequencyMhz, heightM] = [796 + (scan % 20), 20 + scan];
    let highestDb = -Infinity;
    for (const distanceKm of DISTANCES_KM)
      highestDb = Math.max(highestDb, predictDb(frequencyMhz, distanceKm, heightM));
    if (Math.abs(highestDb - new LandCurves(frequencyMhz).fieldDb(nearestKm, heightM)) > 0.001)
      throw new Error('The baseline disagrees with the engine.');
  }
  const { user, system } = process.cpuUsage(startCpu);
  return { wall: (1000 * (performance.now() - start)) / SCANS, cpu: (user + system) / SCANS };
}
