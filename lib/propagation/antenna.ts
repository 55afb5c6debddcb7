import { wrapDeg } from '@/lib/geo/point';

/** An antenna's loss against its main beam. Azimuths run clockwise from north and may lie outside 0-360°. */
export interface Antenna {
  /** False where the loss ignores elevation, which then need not be worked out. */
  hasVerticalPattern: boolean;
  lossDb(azimuthDeg: number, elevationDeg: number): number;
  /** The least loss over these ranges. With a vertical pattern, a lower bound that tightens as they shrink will do. */
  leastLossDb(fromAzimuthDeg: number, toAzimuthDeg: number, fromElevationDeg: number, toElevationDeg: number): number;
}

export const DEFAULT_FRONT_TO_BACK_DB = 20;

export const ALL_ROUND: Antenna = { hasVerticalPattern: false, lossDb: () => 0, leastLossDb: () => 0 };

/** The usual parabolic sector: 3 dB down at half the beamwidth, and never lower than its back lobe. */
export class SectorAntenna implements Antenna {
  readonly hasVerticalPattern = false;

  constructor(
    private readonly azimuthDeg: number,
    private readonly beamwidthDeg: number,
    private readonly frontToBackDb: number = DEFAULT_FRONT_TO_BACK_DB,
  ) {}

  lossDb(azimuthDeg: number): number {
    return this.leastLossDb(azimuthDeg, azimuthDeg);
  }

  leastLossDb(fromAzimuthDeg: number, toAzimuthDeg: number): number {
    const middleOffDeg = Math.abs(wrapDeg((fromAzimuthDeg + toAzimuthDeg) / 2 - this.azimuthDeg));
    const beamwidthsOff = Math.max(0, middleOffDeg - (toAzimuthDeg - fromAzimuthDeg) / 2) / this.beamwidthDeg;
    return Math.min(12 * beamwidthsOff * beamwidthsOff, this.frontToBackDb);
  }
}
