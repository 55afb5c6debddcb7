import type { CheckContext } from '../context';
import type { Rule, StationResult } from '../result';
import type { Station } from '../station';
import { combine } from './combination';
import { leastChanges } from './least-changes';
import { MEANS, type Advice, type AdviceOption, type Change, type Means } from './option';
import { Surroundings } from './surroundings';
import { failedRules, isExempt, missingInputs, needsAdvice } from './unmet';

const LEVELS: Rule[] = ['field-1mhz', 'field-5mhz', 'eirp'];

/** The conditions that a means can bear on. It is not tried where another one fails. */
function reachOf(means: Means, station: Station, context: CheckContext): Rule[] {
  const { pattern, azimuthDeg, beamwidthDeg } = station;
  const byPattern: Rule[] = pattern === undefined ? ['field-1mhz', 'field-5mhz'] : LEVELS;
  switch (means) {
    case 'height':
      return [...byPattern, 'antenna-height'];
    case 'service-radius':
      return ['service-area'];
    case 'emission':
      return [...LEVELS, 'density', 'band', 'serving-station'];
    case 'place': {
      // An antenna that radiates all round sends the same e.i.r.p. towards the border from anywhere.
      const eirpVaries =
        (azimuthDeg !== undefined && beamwidthDeg !== undefined) || typeof context.eirpInformativeBeyondKm === 'number';
      return [...(eirpVaries ? LEVELS : byPattern), 'distance', 'service-area', 'antenna-height', 'density'];
    }
    default:
      return LEVELS;
  }
}

/** The least changes that would make a station exempt. `neighbours` are the stations checked with it, and may include it. */
export function advise(station: Station, neighbours: readonly Station[] = [], context: CheckContext = {}): Advice {
  return adviseAmong(station, new Surroundings(neighbours, context));
}

/** The same, for the many stations of one file. `result` is the station's check, where that is at hand. */
export function adviseAmong(
  station: Station,
  surroundings: Surroundings,
  result: StationResult = surroundings.check(station),
): Advice {
  if (!needsAdvice(result)) return { options: [], obstacles: [], missing: [] };
  const areaKm2 = result.edition?.figures.densityArea;
  return { ...remediesFor(station, surroundings, result), ...(areaKm2 && { areaKm2 }) };
}

function remediesFor(station: Station, surroundings: Surroundings, result: StationResult): Advice {
  const failed = failedRules(result);
  const missing = missingInputs(result);
  if (missing.length > 0) return { options: [], obstacles: failed, missing };

  const confirm = (change: Change): AdviceOption[] =>
    isExempt(surroundings.check(change.station)) ? [{ ...change, verdict: 'exempt' }] : [];
  const means = MEANS.filter((each) => {
    const reach = reachOf(each, station, surroundings.context);
    return failed.every((rule) => reach.includes(rule));
  });
  const passes = (tried: Station): boolean => isExempt(surroundings.trial(tried, isExempt));
  const options = leastChanges(station, passes, means, surroundings.context.edition).flatMap(confirm);
  if (options.some((option) => option.means !== 'place' || failed.length === 1))
    return { options, obstacles: [], missing };

  // A move that meets several conditions may be a long one, so a combination is offered beside it.
  const { change, obstacles } = combine(station, surroundings);
  if (change.costs.length > 1) options.push(...confirm(change));
  if (options.length > 0) return { options, obstacles: [], missing };
  return { options, obstacles: obstacles.length > 0 ? obstacles : failed, missing };
}
