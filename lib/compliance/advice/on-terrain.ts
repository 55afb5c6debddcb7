import { geodesic } from '@/lib/geo/geodesy';
import { territoryOf } from '@/lib/geo/territory';
import type { Rule, StationResult } from '../result';
import type { Station } from '../station';
import { moveBy } from './nearest-place';
import type { Advice, AdviceOption, Change } from './option';
import { failedRules, isExempt } from './unmet';

const FURTHER_KM = [0.5, 1, 2, 4, 8, 16];

/**
 * Terrain is read ahead of a check, so a search knows none at the places that it tries. This checks each move on its
 * own terrain. One that fails there goes on in the same direction, or is dropped.
 */
export async function confirmOnTerrain(
  station: Station,
  advice: Advice,
  checkOnTerrain: (moved: Station) => Promise<StationResult>,
): Promise<Advice> {
  const options: AdviceOption[] = [];
  const obstacles = new Set<Rule>(advice.obstacles);
  const holds = async ({ station: moved, changes }: Change): Promise<boolean> => {
    if (changes.latitudeDeg === undefined) return true;
    if (territoryOf(moved.party, moved) === 'outside') return false;
    const result = await checkOnTerrain(moved);
    for (const rule of failedRules(result)) obstacles.add(rule);
    return isExempt(result);
  };
  for (const option of advice.options) {
    for (const change of [option, ...further(station, option)]) {
      if (!(await holds(change))) continue;
      options.push({ ...change, verdict: 'exempt' });
      break;
    }
  }
  return { ...advice, options, obstacles: options.length > 0 ? [] : [...obstacles] };
}

function further(station: Station, option: Change): Change[] {
  const move = option.costs.find(({ quantity }) => quantity === 'place');
  if (!move) return [];
  const { azimuthDeg } = geodesic(station, option.station);
  return FURTHER_KM.map((km) => {
    const { changes, costs } = moveBy(station, azimuthDeg, move.amount + km);
    return {
      means: option.means,
      changes: { ...option.changes, ...changes },
      station: { ...option.station, latitudeDeg: changes.latitudeDeg!, longitudeDeg: changes.longitudeDeg! },
      costs: option.costs.map((cost) => (cost === move ? costs[0]! : cost)),
    };
  });
}
