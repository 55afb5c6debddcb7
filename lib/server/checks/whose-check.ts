import type { StationResult } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import type { Actor } from '../accounts/actor';

/** An operator checks stations as its own, whatever they say. */
export function asCheckedBy({ operator }: Pick<Actor, 'operator'>, station: Station): Station {
  return operator ? { ...station, operator: operator.name } : station;
}

/** A result for readers across the border, who must not learn where the neighbours stand or what they are called. */
export function withoutNeighbours({ densityCircle, densityNeighbours, ...result }: StationResult): StationResult {
  const warnings = result.warnings.filter(({ code }) => code !== 'crowds-named' && code !== 'crowds-waiting');
  return { ...result, warnings };
}
