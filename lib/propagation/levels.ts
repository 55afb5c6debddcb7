import type { Level } from '@/lib/geo/border-search';
import { RADIANS_PER_DEGREE } from '@/lib/geo/geodesy';
import type { Antenna } from './antenna';
import type { PathHeights } from './heights';
import { CURVES_EIRP_DBM, LandCurves } from './p1546';

/** An antenna's gain against its main beam, towards a receiver `aboveReceiverM` lower down. */
export class AntennaGain implements Level {
  constructor(
    private readonly antenna: Antenna,
    private readonly aboveReceiverM: number,
  ) {}

  atDb(azimuthDeg: number, distanceKm: number): number {
    return -this.antenna.lossDb(azimuthDeg, this.elevationDeg(distanceKm));
  }

  atMostDb(fromAzimuthDeg: number, toAzimuthDeg: number, fromKm: number, toKm: number): number {
    const nearDeg = this.elevationDeg(fromKm);
    const farDeg = this.elevationDeg(toKm);
    return -this.antenna.leastLossDb(
      fromAzimuthDeg,
      toAzimuthDeg,
      Math.min(nearDeg, farDeg),
      Math.max(nearDeg, farDeg),
    );
  }

  private elevationDeg(distanceKm: number): number {
    return this.antenna.hasVerticalPattern
      ? Math.atan2(-this.aboveReceiverM / 1000, distanceKm) / RADIANS_PER_DEGREE
      : 0;
  }
}

/** Item 3.7: a ground station's field by P.1546-4, in dB(µV/m) for 0 dBm e.i.r.p. */
export class GroundField implements Level {
  private readonly curves: LandCurves;

  constructor(
    frequencyMhz: number,
    private readonly heights: PathHeights,
    private readonly gain: AntennaGain,
    receiverHeightM?: number,
  ) {
    this.curves = new LandCurves(frequencyMhz, receiverHeightM);
  }

  atDb(azimuthDeg: number, distanceKm: number): number {
    const fieldDb = this.curves.fieldDb(distanceKm, this.heights.heightM(azimuthDeg, distanceKm));
    return fieldDb - CURVES_EIRP_DBM + this.gain.atDb(azimuthDeg, distanceKm);
  }

  /** The curves fall with distance and rise with height. */
  atMostDb(fromAzimuthDeg: number, toAzimuthDeg: number, fromKm: number, toKm: number): number {
    const fieldDb = this.curves.fieldDb(
      fromKm,
      this.heights.greatestHeightM(fromAzimuthDeg, toAzimuthDeg, fromKm, toKm),
    );
    return fieldDb - CURVES_EIRP_DBM + this.gain.atMostDb(fromAzimuthDeg, toAzimuthDeg, fromKm, toKm);
  }
}

/** P.525-2, in dB(µV/m) for 0 dBm e.i.r.p. A metre is the shortest path, so that the field stays finite. */
export function freeSpaceFieldDb(slantKm: number): number {
  return 44.7712 - 20 * Math.log10(Math.max(slantKm, 0.001));
}

/** Item 3.8: an airborne station's field over the slant distance, in dB(µV/m) for 0 dBm e.i.r.p. */
export class AirborneField implements Level {
  constructor(
    private readonly aboveReceiverM: number,
    private readonly gain: AntennaGain,
  ) {}

  atDb(azimuthDeg: number, distanceKm: number): number {
    return this.pathDb(distanceKm) + this.gain.atDb(azimuthDeg, distanceKm);
  }

  atMostDb(fromAzimuthDeg: number, toAzimuthDeg: number, fromKm: number, toKm: number): number {
    return this.pathDb(fromKm) + this.gain.atMostDb(fromAzimuthDeg, toAzimuthDeg, fromKm, toKm);
  }

  private pathDb(distanceKm: number): number {
    return freeSpaceFieldDb(Math.hypot(distanceKm, this.aboveReceiverM / 1000));
  }
}
