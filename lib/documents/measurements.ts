import { figureOf, type EditionStamp } from '@/lib/arrangement/edition-stamp';
import { MEASUREMENT, REFERENCE_BANDWIDTHS_MHZ } from '@/lib/arrangement/figures';
import type { Fact, Table } from '@/lib/documents/pdf/document';
import type { Problem } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';
import type { Assessment, PointResult } from '@/lib/compliance/measurements';
import { FIELD_RULES, type FieldRule } from '@/lib/compliance/measurements-levels';
import { describeEdition } from '@/lib/wording/check';

/** The figures that the messages about item 3.5 quote. */
export function measurementFigures(edition: EditionStamp | undefined): typeof MEASUREMENT & { heightM: number } {
  return { ...MEASUREMENT, heightM: figureOf(edition, 'receiverHeight') };
}

export function shortfallProblem({ shortfall, spreadM, edition }: Assessment): Problem | undefined {
  const values = { ...measurementFigures(edition), ...(spreadM !== undefined && { spreadM }) };
  return shortfall && { code: `measurements-${shortfall}`, field: 'points', values };
}

/** Whether item 3.5 is met, and why. */
export function describeStanding(assessment: Assessment, words: Words): { title: string; text: string } {
  const problem = shortfallProblem(assessment);
  if (problem) return { title: words.t('measurements.short'), text: words.problem(problem) };
  const count = assessment.points.filter(({ counts }) => counts).length;
  const values = { ...measurementFigures(assessment.edition), count, spreadM: Math.floor(assessment.spreadM!) };
  return { title: words.t('measurements.met'), text: words.t('measurements.metWhy', values) };
}

export function pointsTable({ points }: Assessment, { t, number, day }: Words): Table {
  const notGiven = t('characteristic.notGiven');
  const headings = ['point', 'position', 'fromBorder', 'chainage', 'height', 'time', 'readings', 'median'] as const;
  return {
    type: 'table',
    columns: headings.map((name) => ({
      heading: t(`measurements.column.${name}`),
      align: ['point', 'position', 'time'].includes(name) ? 'left' : 'right',
    })),
    rows: points.map(({ heightM, measuredAt, ...point }, index) => [
      number(index + 1),
      t('measurements.position', { latitude: number(point.latitudeDeg, 5), longitude: number(point.longitudeDeg, 5) }),
      number(point.borderDistanceKm * 1000, 0),
      number(point.chainageKm, 3),
      { text: heightM === undefined ? notGiven : number(heightM), marked: !point.counts },
      measuredAt ? t('measurements.time', { day: day(measuredAt.slice(0, 10)), time: measuredAt.slice(11) }) : notGiven,
      number(point.readingsDb.length),
      number(point.medianDb, 2),
    ]),
  };
}

/** Each point's median beside the level of Article 2 and the prediction. A level above an agreed limit is marked. */
export function levelsTable({ points, limit }: Assessment, { t, number }: Words): Table {
  const level = (valueDb?: number): string => (valueDb === undefined ? t('measurements.none') : number(valueDb, 2));
  const difference = (aDb?: number, bDb?: number): string =>
    aDb === undefined || bDb === undefined ? level() : t('measurements.difference', { differenceDb: aDb - bDb });
  const row = ({ measured, predicted, counts }: PointResult, index: number, rule: FieldRule): Table['rows'][number] => {
    const measuredDb = measured[rule];
    const limitDb = limit?.agreed ? limit.levels[rule] : undefined;
    // A level taken at another height is not one that Article 2 speaks of.
    const comparedDb = counts ? measuredDb : undefined;
    const isAbove = comparedDb !== undefined && limitDb !== undefined && comparedDb > limitDb;
    return [
      number(index + 1),
      number(REFERENCE_BANDWIDTHS_MHZ[rule]),
      level(measuredDb),
      limitDb === undefined ? level() : number(limitDb),
      { text: difference(comparedDb, limitDb), marked: isAbove },
      level(predicted[rule]),
      difference(comparedDb, predicted[rule]),
    ];
  };
  const headings = ['point', 'bandwidth', 'measured', 'limit', 'overLimit', 'predicted', 'overPredicted'] as const;
  return {
    type: 'table',
    columns: headings.map((name, index) => ({
      heading: t(`measurements.column.${name}`),
      align: index === 0 ? 'left' : 'right',
    })),
    rows: points.flatMap((point, index) => FIELD_RULES.map((rule) => row(point, index, rule))),
  };
}

export function readingsFacts({ points }: Assessment, { t, number }: Words): Fact[] {
  return points.map(({ readingsDb }, index) => ({
    label: t('measurements.readingsOf', { number: index + 1 }),
    value: readingsDb.map((value) => number(value)).join('; '),
  }));
}

/** What a reader needs in order to weigh the two tables. */
export function measurementNotes({ points, limit, noPrediction, edition }: Assessment, words: Words): string[] {
  const { t } = words;
  const isConverted = points.every(({ measured }) => FIELD_RULES.every((rule) => measured[rule] !== undefined));
  return [
    t('measurements.notFixed'),
    ...(points.every(({ counts }) => counts) ? [] : [t('measurements.notCounted', measurementFigures(edition))]),
    t(isConverted ? 'measurements.converted' : 'measurements.notConverted'),
    limit
      ? t(limit.agreed ? 'measurements.limit' : 'measurements.unagreed', { item: limit.item })
      : t('measurements.noLimit'),
    noPrediction
      ? t(`measurements.noPrediction.${noPrediction}`)
      : t('measurements.prediction', measurementFigures(edition)),
    ...(edition ? [describeEdition(edition, words)] : []),
  ];
}
