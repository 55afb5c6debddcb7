import type { Rule, StationResult } from '../result';
import type { Station } from '../station';
import { lowered } from './ladders';
import { leastChanges } from './least-changes';
import type { Change, Means } from './option';
import type { Surroundings } from './surroundings';
import { failedRules } from './unmet';

/** Each condition with its most direct remedy, in an order in which none undoes an earlier one. */
const REMEDIES: [rules: Rule[], means: Means][] = [
  [['band'], 'emission'],
  [['distance', 'density'], 'place'],
  [['antenna-height'], 'height'],
  [['service-area'], 'service-radius'],
  [['field-1mhz', 'field-5mhz', 'eirp'], 'power'],
];

/** Meets the conditions one after another. `obstacles` are those that still fail at the end. */
export function combine(station: Station, surroundings: Surroundings): { change: Change; obstacles: Rule[] } {
  const change: Change = { means: 'combination', changes: {}, station, costs: [] };
  for (const [rules, means] of REMEDIES) {
    const meets = (result: StationResult): boolean =>
      !failedRules(result).some((rule) => rules.includes(rule)) &&
      !result.findings.some(({ rule, result: outcome }) => outcome === 'unknown' && rules.includes(rule));
    const isOpen = (result: StationResult): boolean => rules.includes('density') && meets(result);
    // As for a move alone, the power must also suit the effective height that the move left behind.
    const effectiveHeightM = means === 'power' ? heightLeftBehind(station, change.station) : undefined;
    const passes = (tried: Station): boolean =>
      meets(surroundings.trial(tried, isOpen)) &&
      (effectiveHeightM === undefined || meets(surroundings.trial({ ...tried, effectiveHeightM }, isOpen)));
    const [least] = leastChanges(change.station, passes, [means], surroundings.context.edition);
    if (!least) continue;
    change.station = least.station;
    Object.assign(change.changes, least.changes);
    change.costs.push(...least.costs);
  }
  return { change, obstacles: failedRules(surroundings.check(change.station)) };
}

function heightLeftBehind(before: Station, after: Station): Station['effectiveHeightM'] {
  if (before.effectiveHeightM === undefined || after.effectiveHeightM !== undefined) return undefined;
  return lowered(before.effectiveHeightM, before.antennaHeightM! - after.antennaHeightM!);
}
