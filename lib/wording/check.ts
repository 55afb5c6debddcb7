import { isLowerLimit } from '@/lib/compliance/findings';
import { FIRST_EDITION } from '@/lib/arrangement/edition';
import type { EditionStamp } from '@/lib/arrangement/edition-stamp';
import type { Unit } from '@/lib/arrangement/figures';
import type { Words } from '@/lib/i18n/words';
import type { Coordination, Finding, Note, Rule, StationResult, Verdict } from '@/lib/compliance/result';
import { describeLimits } from './limits';

const DECIMALS: Partial<Record<Unit | 'dB', number>> = { 'dBuV/m': 1, dBm: 1, dB: 1, km: 2, m: 1, stations: 0 };
const MOST_DECIMALS = 6;

export function describeVerdict(verdict: Verdict, words: Words): string {
  return words.t(`check.verdict.${verdict}`);
}

/** What the verdict means for the station, as a sentence. */
export function explainVerdict(verdict: Verdict, words: Words): string {
  return words.t(`check.meaning.${verdict}`);
}

export function describeRule(rule: Rule, words: Words, areaKm2 = FIRST_EDITION.figures.densityArea.value): string {
  return rule === 'density' ? words.t('check.densityPer', { areaKm2 }) : words.t(`check.rule.${rule}`);
}

/** The edition by which a result was judged, as a sentence. */
export function describeEdition(stamp: EditionStamp | undefined, { t }: Words): string {
  const day = { day: (stamp ?? FIRST_EDITION).inForceFrom };
  return stamp
    ? t('check.edition.later', { day, letter: stamp.letter ?? stamp.id })
    : t('check.edition.first', { day });
}

export function describeNote({ code, values }: Note, words: Words): string {
  return words.t(`check.note.${code}`, values);
}

export function describeQuantity(value: number, unit: Unit | 'dB', words: Words, decimals = DECIMALS[unit]): string {
  return words.t(`check.unit.${unit}`, { value: words.number(value, decimals) });
}

/** One sentence for the reference, and one for each limit on the consent. */
export function describeCoordination(coordination: Coordination, words: Words): string[] {
  const { reference } = coordination;
  const lead = reference ? words.t('check.coordinatedAs', { reference }) : words.t('check.coordinated');
  return [lead, ...describeTerms(coordination, words)];
}

export function describeTerms(terms: Omit<Coordination, 'basis'>, words: Words): string[] {
  const { limits, conditions, excludes820To821Mhz } = terms;
  return [
    ...(limits ? [words.t('limits.sentence', { limits: describeLimits(words, limits) })] : []),
    ...(conditions ? [words.t('check.conditions', { conditions })] : []),
    ...(excludes820To821Mhz ? [words.t('check.excludes820To821')] : []),
  ];
}

/** The consent that covers a station, or the one that does not. Empty where the register has neither. */
export function describeConsent(
  { alreadyCoordinated, notCoveredBy }: Pick<StationResult, 'alreadyCoordinated' | 'notCoveredBy'>,
  words: Words,
): string[] {
  if (alreadyCoordinated) return describeCoordination(alreadyCoordinated, words);
  if (!notCoveredBy) return [];
  const reference = notCoveredBy.reference ?? words.t(`register.basis.${notCoveredBy.basis}`);
  return [words.t('limits.notCoveredBy', { reference }), ...describeTerms(notCoveredBy, words)];
}

/** A finding as the cells of a table row. A cell with nothing to show is empty. */
export type FindingWords = Record<
  'item' | 'rule' | 'band' | 'value' | 'limit' | 'margin' | 'result' | 'missing',
  string
>;

export function describeFinding(finding: Finding, words: Words): FindingWords {
  const { item, rule, band, value, unit, margin, result, missing } = finding;
  // A value just past its limit must not be rounded so that it reads as the limit itself.
  let decimals = Math.max((unit && DECIMALS[unit]) ?? 0, decimalsOf(finding.limit ?? 0));
  while (margin && Math.abs(margin) < 10 ** -decimals && decimals < MOST_DECIMALS) decimals++;
  const inputs = missing?.map((input) => words.t(`check.input.${input}`));
  return {
    item,
    rule: describeRule(rule, words, finding.areaKm2),
    band: band ? words.t(`check.band.${band}`) : '',
    value: value !== null && unit ? describeQuantity(value, unit, words, decimals) : '',
    limit: describeLimit(finding, words),
    margin: describeMargin(finding, words, decimals),
    result: words.t(`check.result.${result}`),
    missing: inputs ? words.t('check.missing', { inputs: words.list(inputs) }) : '',
  };
}

/** As many as it takes to write a figure as it was agreed. */
function decimalsOf(figure: number): number {
  let decimals = 0;
  while (Number(figure.toFixed(decimals)) !== figure && decimals < MOST_DECIMALS) decimals++;
  return decimals;
}

function describeLimit({ rule, band, limit, unit, agreed }: Finding, words: Words): string {
  if (limit === null || !unit) return '';
  const quantity = describeQuantity(limit, unit, words, decimalsOf(limit));
  if (band === '820-821' && !agreed) return words.t('check.notAgreed', { quantity });
  return words.t(isLowerLimit(rule) ? 'check.atLeast' : 'check.atMost', { quantity });
}

function describeMargin({ rule, margin, unit }: Finding, words: Words, decimals: number): string {
  if (margin === null || !unit) return '';
  if (margin === 0) return words.t('check.onLimit');
  const quantity = describeQuantity(Math.abs(margin), unit.startsWith('dB') ? 'dB' : unit, words, decimals);
  if (margin > 0) return words.t('check.toSpare', { quantity });
  return words.t(isLowerLimit(rule) ? 'check.short' : 'check.over', { quantity });
}
