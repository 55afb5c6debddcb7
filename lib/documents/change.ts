import type { ChangeComparison, FieldChange } from '@/lib/compliance/change';
import type { Words } from '@/lib/i18n/words';
import { describeTerms } from '@/lib/wording/check';
import { describeComparison } from '@/lib/wording/station';
import type { Block, Drawing } from './pdf/document';
import { thin } from './pictures/field-curve';
import { INKS } from './pictures/pictures';
import { lineThrough, Plot, type Xy } from './pictures/plot';

const [WIDTH, HEIGHT] = [470, 175];
const RUNS = 80;

type Sample = FieldChange['samples'][number];
const riseDb = ({ earlierDb, laterDb }: Omit<Sample, 'chainageKm'>): number => laterDb - earlierDb;

/** With only the points that a chart needs: the peaks of both curves and of their difference. */
export function thinChange(change: ChangeComparison): ChangeComparison {
  if (!change.field) return change;
  const { samples } = change.field;
  const levels = [riseDb, (one: Sample): number => one.earlierDb, (one: Sample): number => one.laterDb];
  const kept = new Set(levels.flatMap((level) => thin(samples, level, RUNS)));
  return { ...change, field: { ...change.field, samples: samples.filter((sample) => kept.has(sample)) } };
}

export function describeEarlierConsent({ consent }: ChangeComparison, words: Words): string[] {
  const basis = [words.t(`register.basis.${consent.basis}`), consent.reference].filter(Boolean).join(', ');
  return [words.t('limits.change.consent', { basis }), ...describeTerms(consent, words)];
}

export function describeFieldChange({ field }: ChangeComparison, words: Words): string {
  if (!field) return words.t('limits.change.noField');
  const signed = (db: number): string => {
    const rounded = Math.round(db * 10) / 10 || 0;
    return (rounded > 0 ? '+' : '') + words.number(rounded, 1);
  };
  const rises = field.samples.map(riseDb);
  const [least, most] = [signed(Math.min(...rises)), signed(Math.max(...rises))];
  const highest = words.t('limits.change.field', {
    earlier: words.number(field.earlierDb, 1),
    later: words.number(field.laterDb, 1),
    difference: signed(riseDb(field)),
  });
  return `${highest} ${words.t(least === most ? 'limits.change.even' : 'limits.change.uneven', { least, most })}`;
}

/** The earlier curve is dashed, so that the two part on a fax too. */
export function changeChart({ samples }: FieldChange, width: number, words: Words): Drawing {
  const levels = samples.flatMap(({ earlierDb, laterDb }) => [earlierDb, laterDb]);
  const plot = new Plot(width, HEIGHT, samples.at(-1)!.chainageKm, levels);
  const line = (name: 'earlierDb' | 'laterDb'): string =>
    lineThrough(samples.map((sample): Xy => [plot.x(sample.chainageKm), plot.y(sample[name])]));
  return {
    type: 'drawing',
    width,
    height: HEIGHT,
    shapes: [
      ...plot.axes(words.t('pictures.field.across'), words.t('pictures.field.upwards'), words),
      { type: 'path', d: line('earlierDb'), stroke: INKS.pattern, strokeWidth: 1, dash: 3 },
      { type: 'path', d: line('laterDb'), stroke: INKS.line, strokeWidth: 1.4 },
    ],
    description: words.t('limits.change.chart'),
  };
}

/** Old beside new, the earlier consent, and the difference in field strength along the border. */
export function changeBlocks(change: ChangeComparison, words: Words): Block[] {
  const { t } = words;
  const { earlier, later, field } = change;
  return [
    { type: 'heading', text: t('limits.change.heading', { id: later.id, earlier: earlier.id }) },
    { type: 'paragraph', text: describeEarlierConsent(change, words).join('\n') },
    {
      type: 'table',
      columns: [later.id, t('comparison.earlier'), t('limits.change.later')].map((heading) => ({ heading })),
      rows: describeComparison(earlier, later, words)
        .filter(({ key }) => key !== 'replaces')
        .map((row) => [row.label, row.earlier, { text: row.later, marked: row.changed }]),
    },
    { type: 'paragraph', text: describeFieldChange(change, words) },
    ...(field ? [changeChart(field, WIDTH, words)] : []),
  ];
}
