import type { Rule, StationResult } from '../result';
import type { Station } from '../station';
import { leastChanges } from './least-changes';
import type { Change, Means } from './option';
import type { Surroundings } from './surroundings';
import { failedRules } from './unmet';

/** Each condition with its most direct remedy, in an order in which none undoes an earlier one. */
const REMEDIES: [rules: Rule[], means: Means[]][] = [
  [['band'], ['emission']],
  [['distance', 'density'], ['place']],
  [['antenna-height'], ['height']],
  [['service-area'], ['service-radius']],
  [['field-1mhz', 'field-5mhz', 'eirp'], ['power']],
];

/** Meets the conditions one after another. `obstacles` are those that their remedy does not meet. */
export function combine(station: Station, surroundings: Surroundings): { change: Change; obstacles: Rule[] } {
  const change: Change = { means: 'combination', changes: {}, station, costs: [] };
  for (const [rules, means] of REMEDIES) {
    const meets = (result: StationResult): boolean =>
      !failedRules(result).some((rule) => rules.includes(rule)) &&
      !result.findings.some(({ rule, result: outcome }) => outcome === 'unknown' && rules.includes(rule));
    const isOpen = (result: StationResult): boolean => rules.includes('density') && meets(result);
    const [least] = leastChanges(change.station, (tried) => meets(surroundings.trial(tried, isOpen)), means);
    if (!least) continue;
    change.station = least.station;
    Object.assign(change.changes, least.changes);
    change.costs.push(...least.costs);
  }
  return { change, obstacles: failedRules(surroundings.check(change.station)) };
}
