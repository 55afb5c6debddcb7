import { describeFinding, describeQuantity } from '@/lib/wording/check';
import type { Point } from '@/lib/geo/point';
import type { Words } from '@/lib/i18n/words';
import type { Cell, Drawing, Shape, Table } from '../pdf/document';
import { INKS, type FieldCurve, type FieldSample } from './pictures';
import { LABEL_SIZE, lineThrough, Plot, star, type Xy } from './plot';

const HEIGHT = 175;
const HATCH_STEP = 3;
const MOST_STRETCHES = 6;

export function fieldPlot({ samples, limitDb }: FieldCurve, width: number): Plot {
  return new Plot(width, HEIGHT, samples.at(-1)!.chainageKm, [limitDb, ...samples.map(({ fieldDb }) => fieldDb)]);
}

/** What exceeds the limit is hatched and has a bar under it, so that it shows without colour. */
export function fieldChart(curve: FieldCurve, width: number, words: Words): Drawing {
  const { t } = words;
  const { samples, stretches, limitDb, peak, finding } = curve;
  const plot = fieldPlot(curve, width);
  const at = ({ chainageKm, fieldDb }: FieldSample): Xy => [plot.x(chainageKm), plot.y(fieldDb)];
  const limitY = plot.y(limitDb);
  const over = stretches.flatMap(({ fromKm, toKm }): Shape[] => {
    const [from, to] = [plot.x(fromKm), plot.x(toKm)];
    const hatches: string[] = [];
    for (let x = Math.ceil(from / HATCH_STEP) * HATCH_STEP; x < to; x += HATCH_STEP)
      hatches.push(`M${x} ${limitY.toFixed(1)}V${Math.min(limitY, plot.y(levelAt(samples, plot.kmAt(x)))).toFixed(1)}`);
    const bar = `M${(from - 0.5).toFixed(1)} ${plot.bottom - 3}H${(to + 0.5).toFixed(1)}`;
    return [
      ...(hatches.length > 0
        ? [{ type: 'path', d: hatches.join(''), stroke: INKS.over, strokeWidth: 1.2 } as const]
        : []),
      { type: 'path', d: bar, stroke: INKS.over, strokeWidth: 5 },
    ];
  });
  const peakOnLeft = at(peak)[0] < width / 2;
  const shapes: Shape[] = [
    ...plot.axes(t('pictures.field.across'), t('pictures.field.upwards'), words),
    ...over,
    { type: 'path', d: `M${plot.left} ${limitY.toFixed(1)}H${plot.right}`, stroke: INKS.over, strokeWidth: 1, dash: 4 },
    { type: 'path', d: lineThrough(samples.map(at)), stroke: INKS.line, strokeWidth: 1.2 },
    star(at(peak)),
    {
      type: 'label',
      x: peakOnLeft ? plot.right : plot.left + 4,
      y: limitY - 13,
      text: describeFinding(finding, words).limit,
      size: LABEL_SIZE,
      anchor: peakOnLeft ? 'end' : 'start',
    },
  ];
  return { type: 'drawing', width, height: HEIGHT, shapes, description: describeField(curve, words) };
}

function levelAt(samples: readonly FieldSample[], km: number): number {
  const index = Math.max(
    1,
    samples.findIndex(({ chainageKm }) => chainageKm >= km),
  );
  const [from, to] = [samples[index - 1]!, samples[index]!];
  return from.fieldDb + ((to.fieldDb - from.fieldDb) * (km - from.chainageKm)) / (to.chainageKm - from.chainageKm || 1);
}

function describeField({ finding, peak, stretches }: FieldCurve, words: Words): string {
  const { rule, band, value, limit } = describeFinding(finding, words);
  const lengthKm = stretches.reduce((sum, { fromKm, toKm }) => sum + toKm - fromKm, 0);
  return words.t('pictures.field.description', {
    rule,
    band,
    value,
    limit,
    km: words.number(peak.chainageKm, 1),
    count: stretches.length,
    length: describeQuantity(lengthKm, 'km', words),
  });
}

export function describePlace({ latitudeDeg, longitudeDeg }: Point, words: Words): string {
  return words.t('pictures.place', {
    latitude: words.number(latitudeDeg, 4),
    longitude: words.number(longitudeDeg, 4),
  });
}

/** The peak, the worst stretches over the limit, and the highest field in each `stepKm` of border. */
export function fieldTable({ peak, stretches, samples, limitDb }: FieldCurve, stepKm: number, words: Words): Table {
  const { t, number } = words;
  const row = (label: string, sample: FieldSample): Cell[] => [
    label,
    describePlace(sample, words),
    describeQuantity(sample.distanceKm, 'km', words),
    { text: describeQuantity(sample.fieldDb, 'dBuV/m', words), marked: sample.fieldDb > limitDb },
  ];
  const worst = stretches.toSorted((a, b) => b.highest.fieldDb - a.highest.fieldDb).slice(0, MOST_STRETCHES);
  const rows = [
    row(t('pictures.field.peak', { km: number(peak.chainageKm, 1) }), peak),
    ...stretches
      .filter((stretch) => worst.includes(stretch))
      .map(({ fromKm, toKm, highest }) =>
        row(t('pictures.field.over', { from: number(fromKm, 2), to: number(toKm, 2) }), highest),
      ),
  ];
  if (stretches.length > worst.length)
    rows.push([t('pictures.field.more', { count: stretches.length - worst.length }), '', '', '']);
  const lengthKm = samples.at(-1)!.chainageKm;
  for (let fromKm = 0; fromKm < lengthKm; fromKm += stepKm) {
    const toKm = Math.min(fromKm + stepKm, lengthKm);
    const [highest] = samples
      .filter(({ chainageKm }) => chainageKm >= fromKm && chainageKm <= toKm)
      .sort((a, b) => b.fieldDb - a.fieldDb);
    if (highest) rows.push(row(t('pictures.field.span', { from: number(fromKm, 0), to: number(toKm, 0) }), highest));
  }
  return {
    type: 'table',
    columns: [
      { heading: t('pictures.field.where') },
      { heading: t('pictures.field.highestAt') },
      { heading: t('pictures.fromStation'), align: 'right' },
      { heading: t('pictures.field.level'), align: 'right' },
    ],
    rows,
  };
}
