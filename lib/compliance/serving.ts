import { UPPER_ITEMS } from '@/lib/arrangement/figures';
import type { Serving } from './conditions';
import { plainFinding } from './findings';
import type { Finding, FindingResult, MissingInput, Note } from './result';
import type { Station } from './station';

/**
 * Items 2.4 and 2.5: a terminal is exempt if its base station meets all of 2.1 or 2.2, however old or coordinated that
 * is. `named` are the stations that its `serving_station` may mean, and all of them must pass.
 */
export function judgeServing(
  terminal: Station,
  named: readonly Station[],
  findingsOf: (base: Station) => Finding[],
): Serving {
  const id = terminal.servingStation;
  const outcome = (result: FindingResult, missing?: MissingInput, code?: Note['code']): Serving => ({
    finding: plainFinding(UPPER_ITEMS[terminal.party], '832-862', 'serving-station', result, missing && [missing]),
    warning: code && id !== undefined ? { code, values: { id } } : undefined,
  });
  if (named.length === 0) return outcome('unknown', 'serving_station', 'serving-not-found');
  if (named.some(({ kind, party }) => kind !== 'base' || party !== terminal.party)) {
    return outcome('unknown', 'serving_station', 'serving-not-base');
  }
  const results = new Set<FindingResult>();
  for (const base of named) {
    const findings = findingsOf(base).filter(({ band }) => band === '790-820' || band === null);
    if (findings.length === 0) return outcome('fail', undefined, 'serving-other-band');
    for (const { result } of findings) results.add(result);
  }
  if (results.has('fail')) return outcome('fail');
  return results.has('unknown') ? outcome('unknown', 'serving_station_inputs') : outcome('pass');
}
