import { RADIANS_PER_DEGREE } from '@/lib/geo/geodesy';
import { wrapDeg } from '@/lib/geo/point';
import type { Antenna } from './antenna';
import { cutLossDb, leastCutLossDb, type Pattern } from './pattern';

/** Masts and ground fill deep nulls, so the vertical plane takes the loss no further than this. */
export const DEEPEST_COMBINED_LOSS_DB = 30;

/** The antenna of a station with a pattern. With no azimuth it may point anywhere, and the least loss counts. */
export function antennaOf(pattern: Pattern, azimuthDeg: number | undefined, tiltDeg = 0): Antenna {
  const antenna = new PatternAntenna(pattern, azimuthDeg ?? 0, tiltDeg);
  if (azimuthDeg !== undefined) return antenna;
  const spreadDeg = Math.abs(tiltDeg);
  const leastDb = (lowDeg: number, highDeg: number): number =>
    antenna.leastOwnLossDb(0, 180, -highDeg - spreadDeg, -lowDeg + spreadDeg);
  return {
    hasVerticalPattern: antenna.hasVerticalPattern,
    lossDb: (_, elevationDeg) => leastDb(elevationDeg, elevationDeg),
    leastLossDb: (_from, _to, lowDeg, highDeg) => leastDb(lowDeg, highDeg),
  };
}

/** The horizontal loss plus the vertical one, whose front half gives way to its back half from the sides to the rear. */
class PatternAntenna implements Antenna {
  readonly hasVerticalPattern: boolean;
  private readonly tilt: number;
  /** The part of the vertical cut's back half that the horizontal cut already counts. */
  private readonly countedBehindDb: number = 0;

  constructor(
    private readonly pattern: Pattern,
    private readonly azimuthDeg: number,
    tiltDeg: number,
  ) {
    const { horizontal, vertical } = pattern;
    this.hasVerticalPattern = vertical !== undefined;
    this.tilt = vertical ? tiltDeg * RADIANS_PER_DEGREE : 0;
    if (!vertical) return;
    // A back half as strong as the beam gives only a shape. Any other is a second measure of the back lobe, and the stronger counts.
    const leastBehindDb = leastCutLossDb(vertical, 90, 270);
    this.countedBehindDb =
      leastBehindDb <= 3 ? leastBehindDb : Math.max(cutLossDb(horizontal, 180), cutLossDb(vertical, 180));
  }

  lossDb(azimuthDeg: number, elevationDeg: number): number {
    return this.leastLossDb(azimuthDeg, azimuthDeg, elevationDeg, elevationDeg);
  }

  leastLossDb(fromAzimuthDeg: number, toAzimuthDeg: number, fromElevationDeg: number, toElevationDeg: number): number {
    const offDeg = wrapDeg((fromAzimuthDeg + toAzimuthDeg) / 2 - this.azimuthDeg);
    const acrossDeg = (toAzimuthDeg - fromAzimuthDeg) / 2;
    if (this.tilt === 0) return this.leastOwnLossDb(offDeg, acrossDeg, -toElevationDeg, -fromElevationDeg);

    // Turn the middle of the ranges into the tilted antenna's own frame, and bound how far the rest lies from it.
    const off = offDeg * RADIANS_PER_DEGREE;
    const elevation = ((fromElevationDeg + toElevationDeg) / 2) * RADIANS_PER_DEGREE;
    const [sin, cos] = [Math.sin(this.tilt), Math.cos(this.tilt)];
    const [ahead, right, up] = [
      Math.cos(elevation) * Math.cos(off),
      Math.cos(elevation) * Math.sin(off),
      Math.sin(elevation),
    ];
    const ownAhead = ahead * cos - up * sin;
    const level = Math.hypot(ownAhead, right);
    const downDeg = -Math.atan2(ahead * sin + up * cos, level) / RADIANS_PER_DEGREE;
    const upAndDownDeg = (toElevationDeg - fromElevationDeg) / 2;
    const spreadDeg = upAndDownDeg + Math.abs(sin) * acrossDeg;
    const radius = Math.hypot(acrossDeg, upAndDownDeg) * RADIANS_PER_DEGREE;
    const ownAcrossDeg = radius < level ? Math.asin(Math.sin(radius) / level) / RADIANS_PER_DEGREE : 180;
    const ownOffDeg = Math.atan2(right, ownAhead) / RADIANS_PER_DEGREE;
    return this.leastOwnLossDb(ownOffDeg, ownAcrossDeg, downDeg - spreadDeg, downDeg + spreadDeg);
  }

  /** In the antenna's own frame: within `acrossDeg` of `offDeg`, and between two angles below its horizon. */
  leastOwnLossDb(offDeg: number, acrossDeg: number, fromDownDeg: number, toDownDeg: number): number {
    const { horizontal, vertical } = this.pattern;
    const horizontalDb = leastCutLossDb(horizontal, offDeg - acrossDeg, offDeg + acrossDeg);
    if (!vertical) return horizontalDb;
    const [fromDeg, toDeg] = [Math.max(-90, fromDownDeg), Math.min(90, toDownDeg)];
    const frontDb = leastCutLossDb(vertical, fromDeg, toDeg);
    const backDb = leastCutLossDb(vertical, 180 - toDeg, 180 - fromDeg) - this.countedBehindDb;
    const worstOffDeg = Math.abs(offDeg) + (backDb < frontDb ? acrossDeg : -acrossDeg);
    const backShare = Math.max(0, Math.min(1, worstOffDeg / 90 - 1));
    const sumDb = horizontalDb + frontDb + (backDb - frontDb) * backShare;
    return Math.max(0, Math.min(sumDb, Math.max(horizontalDb, DEEPEST_COMBINED_LOSS_DB)));
  }
}
