import type { Band, Figure } from '@/lib/arrangement/figures';
import type { Party } from '@/lib/arrangement/party';
import type { Finding, FindingResult, MissingInput, Rule, Verdict } from './result';

/** Sets a value beside its figure, unrounded, or names the inputs that the value lacks. A value on the limit passes. */
export function compare(party: Party, band: Band, rule: Rule, figure: Figure, value: number | MissingInput[]): Finding {
  const { value: limit, unit, agreed } = figure;
  const item = figure.items[party]!;
  if (typeof value !== 'number') {
    return {
      item,
      rule,
      value: null,
      limit,
      result: agreed ? 'unknown' : 'informative',
      unit,
      margin: null,
      band,
      missing: value,
    };
  }
  const margin = isLowerLimit(rule) ? value - limit : limit - value;
  const result = margin >= 0 ? 'pass' : 'fail';
  return { item, rule, value, limit, result: agreed ? result : 'informative', unit, margin, band };
}

/** A condition that has no figure. */
export function plainFinding(
  item: string,
  band: Band | null,
  rule: Rule,
  result: FindingResult,
  missing?: MissingInput[],
): Finding {
  return { item, rule, value: null, limit: null, result, unit: null, margin: null, band, ...(missing && { missing }) };
}

export function verdictOf(findings: readonly Finding[], bands: readonly Band[]): Verdict {
  if (findings.some(({ result }) => result === 'fail')) return 'coordination-required';
  if (findings.some(({ result }) => result === 'unknown')) return 'incomplete';
  if (bands.includes('820-821') && !hasConditions('820-821', findings)) return 'radio-regulations';
  return bands.length > 0 && bands.every((band) => hasConditions(band, findings)) ? 'exempt' : 'outside-arrangement';
}

/** Whether Article 2 can exempt in a band. In 820-821 MHz it can once the figures of item 2.3 are agreed. */
export function hasConditions(band: Band, findings: readonly Finding[]): boolean {
  return band === '790-820' || band === '832-862' || (band === '820-821' && findings.some(({ agreed }) => agreed));
}

/** The rules whose limit is a least value; all others set a greatest. */
export function isLowerLimit(rule: Rule): boolean {
  return rule === 'distance' || rule === 'service-area';
}
