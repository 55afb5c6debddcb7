import tables from './data/p1546-land-10-percent.json';

// Recommendation ITU-R P.1546-4 for land, 10 % of time and 50 % of locations, with the receiver in open country.

/** The curves end here, and their last value stands for anything further. */
export const LONGEST_PATH_KM = 1000;
/** The e.i.r.p. of the 1 kW e.r.p. for which the curves are drawn. */
export const CURVES_EIRP_DBM = 62.15;
/** The height of the receiver for which the curves are drawn. */
const CURVES_RECEIVER_M = 10;

const { distancesKm, heightsM } = tables;
const COLUMNS = heightsM.length;
const LOG_DISTANCES = Float64Array.from(distancesKm, Math.log);
const LOG_HEIGHTS = Float64Array.from(heightsM, Math.log);
const AT_600 = Float64Array.from(tables.at600Mhz.flat());
const AT_2000 = Float64Array.from(tables.at2000Mhz.flat());
/** The row at or before each whole kilometre. */
const ROWS = Uint8Array.from({ length: LONGEST_PATH_KM + 1 }, (_, km) =>
  Math.max(
    0,
    Math.min(
      distancesKm.length - 2,
      distancesKm.findLastIndex((tabulatedKm) => tabulatedKm <= km),
    ),
  ),
);

function maximumDb(logDistance: number): number {
  return 106.9 - 20 * Math.LOG10E * logDistance;
}

/** The correction for a transmitter below the ground around it. */
function obstructionDb(heightM: number, factor: number): number {
  const v = (factor * Math.atan(-heightM / 9000) * 180) / Math.PI - 0.1;
  return 6.03 - (6.9 + 20 * Math.log10(Math.sqrt(v * v + 1) + v));
}

/** The curves at one frequency. */
export class LandCurves {
  private readonly frequencyShare: number;
  private readonly receiverDb: number;
  // A search asks for the same height many times over.
  private heightM = NaN;
  private column = 0;
  private heightShare = 0.5;

  constructor(frequencyMhz: number, receiverHeightM = CURVES_RECEIVER_M) {
    // Annex 5, section 9: the correction for a receiver at another height in open country.
    this.receiverDb = (3.2 + 6.2 * Math.log10(frequencyMhz)) * Math.log10(receiverHeightM / CURVES_RECEIVER_M);
    this.frequencyShare = Math.log(frequencyMhz / 600) / Math.log(2000 / 600);
  }

  /** dB(µV/m) for 1 kW e.r.p., where `heightM` is h1. */
  fieldDb(distanceKm: number, heightM: number): number {
    if (distanceKm < 1) {
      const freeDb = maximumDb(Math.log(Math.min(0.1, Math.max(distanceKm, 0.01))));
      return distanceKm <= 0.1 ? freeDb : freeDb + (this.fieldDb(1, heightM) - freeDb) * Math.log10(distanceKm / 0.1);
    }
    if (heightM !== this.heightM) this.selectHeight(heightM);
    const pathKm = Math.min(distanceKm, LONGEST_PATH_KM);
    const row = ROWS[Math.floor(pathKm)]!;
    const logDistance = Math.log(pathKm);
    const share = (logDistance - LOG_DISTANCES[row]!) / (LOG_DISTANCES[row + 1]! - LOG_DISTANCES[row]!);
    const capDb = maximumDb(logDistance);
    const lowDb = Math.min(capDb, this.read(AT_600, 3.31, row, share));
    const highDb = Math.min(capDb, this.read(AT_2000, 6, row, share));
    return Math.min(capDb, Math.min(capDb, lowDb + (highDb - lowDb) * this.frequencyShare) + this.receiverDb);
  }

  private selectHeight(heightM: number): void {
    let column = 0;
    while (column < COLUMNS - 2 && heightsM[column + 1]! <= heightM) column++;
    this.heightM = heightM;
    this.column = column;
    this.heightShare =
      (Math.log(Math.max(heightM, 10)) - LOG_HEIGHTS[column]!) / (LOG_HEIGHTS[column + 1]! - LOG_HEIGHTS[column]!);
  }

  private read(table: Float64Array, obstructionFactor: number, row: number, share: number): number {
    const cell = row * COLUMNS + this.column;
    const lowerDb = table[cell]! + (table[cell + COLUMNS]! - table[cell]!) * share;
    const upperDb = table[cell + 1]! + (table[cell + 1 + COLUMNS]! - table[cell + 1]!) * share;
    if (this.heightM >= 10) return lowerDb + (upperDb - lowerDb) * this.heightShare;
    const groundDb = lowerDb + 0.5 * (lowerDb - upperDb + obstructionDb(-10, obstructionFactor));
    if (this.heightM >= 0) return groundDb + 0.1 * this.heightM * (lowerDb - groundDb);
    return groundDb + obstructionDb(this.heightM, obstructionFactor);
  }
}
