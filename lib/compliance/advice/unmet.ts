import { hasConditions } from '../findings';
import type { MissingInput, Rule, StationResult } from '../result';

/** The conditions that fail. An emission that reaches where no exemption is given, such as 821-832 MHz, fails `band`. */
export function failedRules({ findings, parts }: StationResult): Rule[] {
  const failed = findings.filter(({ result }) => result === 'fail').map(({ rule }) => rule);
  if (parts.some(({ band }) => !hasConditions(band, findings))) failed.push('band');
  return [...new Set(failed)];
}

export function missingInputs({ findings }: StationResult): MissingInput[] {
  return [...new Set(findings.flatMap(({ result, missing = [] }) => (result === 'unknown' ? missing : [])))];
}

export function isExempt({ verdict }: StationResult): boolean {
  return verdict === 'exempt';
}

/** A station in use before the Arrangement needs no exemption (item 1.4), and any change would end that. */
export function needsAdvice(result: StationResult): boolean {
  return !isExempt(result) && !result.assumptions.some(({ code }) => code === 'in-use-before');
}
