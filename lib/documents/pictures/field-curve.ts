import type { CheckContext } from '@/lib/compliance/context';
import { fieldAlongBorder } from '@/lib/compliance/field-along-border';
import type { Finding, StationResult } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import { between, RADIANS_PER_DEGREE } from '@/lib/geo/geodesy';
import type { Point } from '@/lib/geo/point';
import type { FieldCurve, FieldSample, Stretch } from './pictures';

const BUCKETS = 240;
/** The check's search is exact to 0.01 dB. A curve further above its result rests on other inputs. */
const AGREEMENT_DB = 0.05;

/** The field condition with the least margin, along the whole border. Undefined where the check worked out no field. */
export function fieldCurve(station: Station, result: StationResult, context: CheckContext): FieldCurve | undefined {
  const finding = decidingField(result);
  const part = result.parts.find(({ band }) => band === finding?.band);
  const vertices = part && fieldAlongBorder(station, part, context);
  if (!finding || !vertices || !result.highestFieldPoint) return undefined;
  const samples = vertices.map(({ latitudeDeg, longitudeDeg, chainageKm, distanceKm, field1MhzDb, field5MhzDb }) => ({
    latitudeDeg,
    longitudeDeg,
    chainageKm,
    distanceKm,
    fieldDb: finding.rule === 'field-1mhz' ? field1MhzDb : field5MhzDb,
  }));
  const [highestDb, limitDb] = [finding.value!, finding.limit!];
  if (samples.some(({ fieldDb }) => fieldDb > highestDb + AGREEMENT_DB)) return undefined;

  // Close to the border the highest point lies between two vertices, and far above both.
  const { latitudeDeg, longitudeDeg, distanceKm } = result.highestFieldPoint;
  const { index, chainageKm } = placeAmong(samples, result.highestFieldPoint);
  const peak = { latitudeDeg, longitudeDeg, chainageKm, distanceKm, fieldDb: highestDb };
  samples.splice(index, 0, peak);
  const stretches = highestDb > limitDb ? stretchesOver(samples, limitDb) : [];
  return { finding, limitDb, peak, samples: thin(samples, ({ fieldDb }) => fieldDb, BUCKETS), stretches };
}

export function decidingField({ findings }: StationResult): Finding | undefined {
  return findings
    .filter(({ rule, value, limit }) => rule.startsWith('field-') && value !== null && limit !== null)
    .sort((a, b) => b.value! - b.limit! - (a.value! - a.limit!))[0];
}

/** Keeps both ends, and the lowest and the highest of each run, so that no peak is smoothed away. */
export function thin<Item>(items: readonly Item[], level: (item: Item) => number, runs: number): Item[] {
  const size = Math.ceil(items.length / runs);
  const kept = new Set([0, items.length - 1]);
  for (let start = 0; start < items.length; start += size) {
    const levels = items.slice(start, start + size).map(level);
    kept.add(start + levels.indexOf(Math.min(...levels))).add(start + levels.indexOf(Math.max(...levels)));
  }
  return items.filter((_, index) => kept.has(index));
}

/** The segment that holds a point of the border is the one that a visit to it lengthens least. */
function placeAmong(samples: readonly FieldSample[], point: Point): { index: number; chainageKm: number } {
  const narrowing = Math.cos(point.latitudeDeg * RADIANS_PER_DEGREE);
  const apart = (a: Point, b: Point): number =>
    Math.hypot(a.latitudeDeg - b.latitudeDeg, (a.longitudeDeg - b.longitudeDeg) * narrowing);
  let best = { detour: Infinity, index: 0, chainageKm: 0 };
  for (let index = 1; index < samples.length; index++) {
    const [from, to] = [samples[index - 1]!, samples[index]!];
    const [before, after] = [apart(from, point), apart(point, to)];
    const detour = before + after - apart(from, to);
    const share = before / (before + after || 1);
    if (detour < best.detour)
      best = { detour, index, chainageKm: from.chainageKm + (to.chainageKm - from.chainageKm) * share };
  }
  return best;
}

function stretchesOver(samples: readonly FieldSample[], limitDb: number): Stretch[] {
  const crossing = (over: FieldSample, under = over): Point & { chainageKm: number } => {
    const share = under === over ? 0 : (over.fieldDb - limitDb) / (over.fieldDb - under.fieldDb);
    return {
      ...between(over, under, share),
      chainageKm: over.chainageKm + (under.chainageKm - over.chainageKm) * share,
    };
  };
  const stretches: Stretch[] = [];
  for (let start = 0; start < samples.length; start++) {
    if (samples[start]!.fieldDb <= limitDb) continue;
    let end = start;
    while ((samples[end + 1]?.fieldDb ?? limitDb) > limitDb) end++;
    const run = samples.slice(start, end + 1);
    const [from, to] = [crossing(run[0]!, samples[start - 1]), crossing(run.at(-1)!, samples[end + 1])];
    stretches.push({
      fromKm: from.chainageKm,
      toKm: to.chainageKm,
      highest: run.reduce((best, sample) => (sample.fieldDb > best.fieldDb ? sample : best)),
      line: [from, ...run, to].map(({ latitudeDeg, longitudeDeg }) => ({ latitudeDeg, longitudeDeg })),
    });
    start = end;
  }
  return stretches;
}
