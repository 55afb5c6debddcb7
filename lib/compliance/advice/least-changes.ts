import { FIRST_EDITION, type Edition } from '@/lib/arrangement/edition';
import type { Station } from '../station';
import { LADDERS, type Ladder } from './ladders';
import { nearestPlace } from './nearest-place';
import { MEANS, type Change, type Means, type StationTest } from './option';

/**
 * For a station that fails a test, the least change that passes it by each means that works. An azimuth may give two,
 * one each way round. The test must not fail for less power, service radius or bandwidth where it passed with more.
 */
export function leastChanges(
  station: Station,
  passes: StationTest,
  means: readonly Means[] = MEANS,
  edition: Edition = FIRST_EDITION,
): Change[] {
  return passes(station) ? [] : means.flatMap((each) => leastBy(each, station, passes, edition));
}

function leastBy(means: Means, station: Station, passes: StationTest, edition: Edition): Change[] {
  if (means === 'place') return [nearestPlace(station, passes, edition)].filter((change) => change !== undefined);
  const found = LADDERS[means](station).flatMap((ladder) => climb(ladder, passes) ?? []);
  const byCost = found.toSorted((a, b) => a.costs[0]!.amount - b.costs[0]!.amount);
  if (means !== 'emission') return byCost;
  // Moving the centre is offered only where it keeps more of the emission.
  return byCost.filter((change, index) => index === 0 || change.changes.frequencyMhz === undefined);
}

function climb({ steps, at, monotone }: Ladder, passes: StationTest): Change | undefined {
  const works = (step: number): boolean => passes(at(step).station);
  if (!monotone) {
    for (let step = 1; step <= steps; step++) if (works(step)) return at(step);
    return undefined;
  }
  if (steps < 1 || !works(steps)) return undefined;
  let passing = steps;
  for (let failing = 0; passing - failing > 1;) {
    const middle = (failing + passing) >> 1;
    if (works(middle)) passing = middle;
    else failing = middle;
  }
  return at(passing);
}
