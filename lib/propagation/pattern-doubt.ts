import { wrapDeg } from '@/lib/geo/point';
import type { Problem } from '@/lib/i18n/problem';
import { beamOf, cutLossDb, leastCutLossDb, type Cut, type Pattern } from './pattern';

/** The beams of a multi-beam panel lie this far from its boresight. */
const WIDEST_SQUINT_DEG = 40;
const STEEPEST_TILT_DEG = 25;
/** An antenna that radiates all round has dips of this depth, in any direction. */
const RIPPLE_DB = 6;

export function greatestLossDb(cut: Cut, withinDeg = 180): number {
  return Math.max(
    0,
    ...cut.filter(([angleDeg]) => Math.abs(wrapDeg(angleDeg)) <= withinDeg).map(([, lossDb]) => lossDb),
  );
}

/**
 * Why the cuts cannot be an antenna's losses on the Planet axes. It needs the cuts alone, so it also judges a pattern
 * that is in the library without its file.
 */
export function patternDoubt(pattern: Pattern): Problem | undefined {
  const { horizontal, vertical, fileName: name } = pattern;
  if (isLinear(pattern)) return { code: 'pattern-linear', values: { name } };
  const across = beamOf(horizontal);
  const turned =
    Math.abs(across.directionDeg) > WIDEST_SQUINT_DEG &&
    cutLossDb(horizontal, 0) > 3 &&
    greatestLossDb(horizontal) > RIPPLE_DB;
  if (turned) return { code: 'pattern-horizontal-axis', values: { name, peakDeg: peakDeg(horizontal) } };
  if (!vertical) return undefined;
  if (missesHorizon(vertical)) return { code: 'pattern-vertical-axis', values: { name, peakDeg: peakDeg(vertical) } };
  const { widthDeg } = beamOf(vertical);
  // Gains that were taken for losses leave a notch in a ring, or two lobes fatter than any dipole's.
  const widestDeg = cutLossDb(vertical, 180) <= 3 ? 130 : 200;
  if (widthDeg > widestDeg && greatestLossDb(vertical) > 10 && across.widthDeg > 35)
    return { code: 'pattern-gains', values: { name } };
  // A mast's shadow is a notch too, but a mast radiates behind in both planes.
  if (across.widthDeg > 300 && greatestLossDb(horizontal) > 10 && widthDeg > 60 && cutLossDb(vertical, 180) > 10)
    return { code: 'pattern-gains', values: { name } };
  // A vertical plane with no beam only stands in for a measured one, unless the other has the two lobes of a mast.
  const swapped =
    widthDeg === 360
      ? cutLossDb(horizontal, 180 - across.directionDeg) <= 3 &&
        Math.min(cutLossDb(horizontal, 90), cutLossDb(horizontal, 270)) > 10
      : across.widthDeg <= 35 && widthDeg > 1.8 * across.widthDeg;
  const [statedAcrossDeg, statedUpDeg] = [pattern.horizontalWidthDeg, pattern.verticalWidthDeg];
  const fits = (measuredDeg: number, statedDeg = NaN): boolean => Math.abs(measuredDeg / statedDeg - 1) < 0.25;
  if (fits(across.widthDeg, statedAcrossDeg)) return undefined;
  if (!swapped && !(fits(across.widthDeg, statedUpDeg) && fits(widthDeg, statedAcrossDeg))) return undefined;
  return {
    code: 'pattern-planes-swapped',
    values: { name, horizontalDeg: Math.round(across.widthDeg), verticalDeg: Math.round(widthDeg) },
  };
}

function peakDeg(cut: Cut): number {
  return (Math.round(beamOf(cut).directionDeg) + 360) % 360;
}

/** The beam is away from the horizon in front, or a pole is as strong as the beam while the front has a hole. */
function missesHorizon(vertical: Cut): boolean {
  if (cutLossDb(vertical, 0) > 3 && leastCutLossDb(vertical, -STEEPEST_TILT_DEG, STEEPEST_TILT_DEG) > 1) return true;
  return (
    Math.min(cutLossDb(vertical, 90), cutLossDb(vertical, 270)) <= 3 &&
    greatestLossDb(vertical, STEEPEST_TILT_DEG) > RIPPLE_DB
  );
}

/** Shares of the peak, taken for losses, stay within 1 dB. Only the ripple round a mast does that too. */
function isLinear({ horizontal, vertical = [] }: Pattern): boolean {
  const [acrossDb, upDb] = [greatestLossDb(horizontal), greatestLossDb(vertical)];
  if (Math.max(acrossDb, upDb) > 1) return false;
  if (upDb > 0.5) return true;
  if (acrossDb > 0.9 && horizontal.filter(([, lossDb]) => lossDb < 0.2).length > 0.7 * horizontal.length) return true;
  return acrossDb > 0.6 && cutLossDb(horizontal, 0) > 0.95 * acrossDb && cutLossDb(horizontal, 180) < acrossDb / 2;
}
