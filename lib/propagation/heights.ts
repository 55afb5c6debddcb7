/** The height h1 that selects a P.1546 curve. Azimuths may lie outside 0-360°. */
export interface PathHeights {
  heightM(azimuthDeg: number, distanceKm: number): number;
  /** No lower than `heightM` anywhere in these ranges, and tightening as they shrink. */
  greatestHeightM(fromAzimuthDeg: number, toAzimuthDeg: number, fromKm: number, toKm: number): number;
}

/** Heights with no terrain data: the antenna's up to 3 km, the effective height from 15 km, and a straight line between. */
export class StatedHeights implements PathHeights {
  private readonly effectiveM: readonly number[];

  /** Several effective heights are spaced evenly from north, and interpolated between their azimuths. */
  constructor(
    private readonly antennaHeightM: number,
    effectiveHeightM: number | readonly number[],
  ) {
    this.effectiveM = typeof effectiveHeightM === 'number' ? [effectiveHeightM] : effectiveHeightM;
  }

  heightM(azimuthDeg: number, distanceKm: number): number {
    return this.blend(this.effectiveAt(azimuthDeg), distanceKm);
  }

  greatestHeightM(fromAzimuthDeg: number, toAzimuthDeg: number, fromKm: number, toKm: number): number {
    let greatestM = Math.max(this.effectiveAt(fromAzimuthDeg), this.effectiveAt(toAzimuthDeg));
    const stepDeg = 360 / this.effectiveM.length;
    if (this.effectiveM.length > 1) {
      for (let step = Math.ceil(fromAzimuthDeg / stepDeg); step * stepDeg < toAzimuthDeg; step++) {
        greatestM = Math.max(greatestM, this.effectiveM.at(step % this.effectiveM.length)!);
      }
    }
    return this.blend(greatestM, greatestM > this.antennaHeightM ? toKm : fromKm);
  }

  private effectiveAt(azimuthDeg: number): number {
    const count = this.effectiveM.length;
    if (count === 1) return this.effectiveM[0]!;
    const position = (azimuthDeg / 360) * count;
    const step = Math.floor(position);
    const beforeM = this.effectiveM.at(step % count)!;
    return beforeM + (this.effectiveM.at((step + 1) % count)! - beforeM) * (position - step);
  }

  private blend(effectiveM: number, distanceKm: number): number {
    if (distanceKm >= 15) return effectiveM;
    return this.antennaHeightM + ((effectiveM - this.antennaHeightM) * Math.max(0, distanceKm - 3)) / 12;
  }
}
