import type { ProblemCode, Values } from '@/lib/i18n/problem';
import { beamOf, type Cut, type Pattern } from '@/lib/propagation/pattern';
import { greatestLossDb, patternDoubt } from '@/lib/propagation/pattern-doubt';

const WIDEST_GAP_DEG = 30;
const DIPOLE_DBI = 2.15;

export type Refuse = (code: ProblemCode, values?: Values) => never;

/** A section as the file has it, whatever its values mean. */
export interface Plane {
  title: string;
  announced?: number;
  points: [angleDeg: number, value: number][];
}

export interface Header extends Omit<Pattern, 'horizontal' | 'vertical'> {
  gainDb?: number;
  downtiltDeg?: number;
}

const least = ({ points }: Plane): number => Math.min(...points.map(([, value]) => value));
const greatest = ({ points }: Plane): number => Math.max(...points.map(([, value]) => value));
const hasBothSigns = (plane: Plane): boolean => greatest(plane) > 0 && least(plane) < -1;

/** The format has losses, but makers also write gains. The horizontal plane comes first. */
export function patternOf(
  { gainDb = NaN, downtiltDeg = 0, ...header }: Header,
  planes: Plane[],
  refuse: Refuse,
): Pattern {
  const read = (holdsGains: (plane: Plane) => boolean): Pattern => {
    const [horizontal, vertical] = planes.map((plane) => cutOf(plane, holdsGains(plane) ? -1 : 1, refuse));
    return { ...header, horizontal: horizontal!, vertical };
  };
  const peaksAtGain = (plane: Plane): boolean =>
    [0, DIPOLE_DBI, -DIPOLE_DBI].some((shiftDb) => Math.abs(greatest(plane) - gainDb - shiftDb) <= 0.5);
  // Losses come down to zero, so a plane that stays by the stated gain all round holds gains.
  const plainGains = (plane: Plane): boolean =>
    greatest(plane) <= 0 || (peaksAtGain(plane) && least(plane) > Math.max(1, greatest(plane) - 6));

  let pattern = read(plainGains);
  const mixed = planes.find(hasBothSigns);
  const doubt = patternDoubt(pattern);
  if (mixed || doubt) {
    if (doubt?.code === 'pattern-linear') refuse(doubt.code);
    const isGains = (plane: Plane): boolean => plainGains(plane) || peaksAtGain(plane);
    // One plane from zero up to the gain could as well be losses on a turned axis.
    const isSure =
      planes.every((plane) => isGains(plane) || !hasBothSigns(plane)) &&
      (planes.filter(peaksAtGain).length === 2 ||
        planes.some((plane) => peaksAtGain(plane) && Math.abs(least(plane)) > 0.3));
    pattern = read(isGains);
    if (!isSure || !hasBeam(pattern)) {
      if (mixed) refuse('pattern-signs', { plane: mixed.title });
      if (planes.length === 2 && hasBeam(read(() => true)))
        refuse(planes.every((plane) => greatest(plane) === 100) ? 'pattern-linear' : 'pattern-gains');
      refuse(doubt!.code, doubt!.values);
    }
  }
  // The main beam has no loss, so two planes cannot both stay far from zero.
  if (planes.length === 2 && planes.every((plane) => least(plane) > 10 && !peaksAtGain(plane))) refuse('pattern-gains');
  if (pattern.vertical) {
    // Signed angles are often elevations, which count upwards and so turn a downtilt into an uptilt.
    const { directionDeg, widthDeg } = beamOf(pattern.vertical);
    const maybeUpwards = downtiltDeg > 0 || planes[1]!.points.some(([angleDeg]) => angleDeg < 0);
    if (maybeUpwards && directionDeg <= -1 && widthDeg <= 40)
      refuse('pattern-upwards', { upDeg: Math.round(-directionDeg) });
  }
  return pattern;
}

/** Losses that are taken for gains give a notch in a wide ring, where true gains give a beam. */
function hasBeam(pattern: Pattern): boolean {
  const isBeam = (cut: Cut | undefined, widestDeg: number): boolean =>
    !cut || beamOf(cut).widthDeg <= widestDeg || greatestLossDb(cut) <= 6;
  return !patternDoubt(pattern) && isBeam(pattern.horizontal, 240) && isBeam(pattern.vertical, 130);
}

function cutOf({ title: plane, announced, points }: Plane, sign: 1 | -1, refuse: Refuse): Cut {
  const byAngle = new Map<number, number>();
  for (const [angleDeg, value] of points) {
    const turnedDeg = (angleDeg + 360) % 360;
    byAngle.set(turnedDeg, Math.min(sign * value, byAngle.get(turnedDeg) ?? Infinity));
  }
  if (announced !== undefined && announced !== points.length && announced !== byAngle.size)
    refuse('pattern-count', { plane, announced, found: points.length });
  // The next plane's points, under a title that was not understood.
  if (points.length > 1.5 * byAngle.size + 1) refuse('pattern-plane-twice', { plane });
  const leastDb = Math.min(...byAngle.values());
  const cut = [...byAngle].sort(([a], [b]) => a - b);
  const gaps = cut.map(([angleDeg], index) => (cut[index + 1]?.[0] ?? cut[0]![0] + 360) - angleDeg);
  if (cut.length === 0 || Math.max(...gaps) > WIDEST_GAP_DEG) refuse('pattern-gap', { plane, gapDeg: WIDEST_GAP_DEG });
  // A station's e.i.r.p. is that of its main beam, so each plane's peak is no loss.
  return cut.map(([angleDeg, lossDb]) => [angleDeg, Math.round((lossDb - leastDb) * 1e6) / 1e6]);
}
