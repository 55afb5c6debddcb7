import { describeQuantity } from '@/lib/wording/check';
import { BORDER } from '@/lib/geo/border';
import { toPlane, type PlanePoint } from '@/lib/geo/local-plane';
import type { Point } from '@/lib/geo/point';
import type { Words } from '@/lib/i18n/words';
import type { Drawing, Shape } from '../pdf/document';
import type { Pictured } from './measure';
import { PATTERN_RANGE_DB, patternOutline } from './pattern';
import { INKS, type Pictures } from './pictures';
import { LABEL_SIZE, lineThrough, roundStep, star, type Xy } from './plot';

const HEIGHT = 190;
const PATTERN_RADIUS = 34;
const PADDING = PATTERN_RADIUS + 6;
const LEAST_SPAN_KM = 4;
const FINEST_STEP = 0.8;

let borderOnPlane: PlanePoint[] | undefined;

/** A small map for paper: the border, the station with its pattern, and what decided its findings. */
export function siteMap({ station, result }: Pictured, pictures: Pictures, width: number, words: Words): Drawing {
  const { nearestPoint, highestFieldPoint, densityCircle } = result;
  const stretches = (pictures.field?.stretches ?? []).map(({ line }) => line.map(toPlane));
  const framed = [station, nearestPoint, highestFieldPoint ?? station, densityCircle ?? station].map(toPlane);
  const { place, perKm } = frame([...framed, ...stretches.flat()], width);
  const at = (point: Point): Xy => place(toPlane(point));
  const trace = (line: readonly PlanePoint[]): string => lineThrough(spaced(line.map(place)));
  const [[x, y], [nearestX, nearestY]] = [at(station), at(nearestPoint)];
  const scaleKm = roundStep(30 / perKm);

  const shapes: Shape[] = [{ type: 'path', d: trace((borderOnPlane ??= BORDER.map(toPlane))), stroke: INKS.line }];
  for (const line of stretches) shapes.push({ type: 'path', d: trace(line), stroke: INKS.over, strokeWidth: 3.5 });
  if (densityCircle) {
    const [x, y] = at(densityCircle);
    shapes.push({ type: 'circle', x, y, radius: densityCircle.radiusKm * perKm, stroke: INKS.line });
  }
  if (pictures.lossesDb) {
    const d = patternOutline(pictures.lossesDb, PATTERN_RADIUS, [x, y]);
    shapes.push({ type: 'path', d, stroke: INKS.pattern, strokeWidth: 1.3 });
  }
  if (highestFieldPoint) {
    const highest = at(highestFieldPoint);
    shapes.push({ type: 'path', d: lineThrough([[x, y], highest]), stroke: INKS.peak, dash: 3 }, star(highest));
  }
  shapes.push(
    { type: 'circle', x: nearestX, y: nearestY, radius: 2, fill: INKS.paper, stroke: INKS.line },
    { type: 'circle', x, y, radius: 3.5, fill: INKS.line },
    { type: 'path', d: `M10 ${HEIGHT - 12}v4h${(scaleKm * perKm).toFixed(1)}v-4M14 34V18m-3 5l3-5l3 5` },
    { type: 'label', x: 13, y: HEIGHT - 22, text: describeQuantity(scaleKm, 'km', words, 0), size: LABEL_SIZE },
    { type: 'label', x: 14, y: 5, text: words.t('pictures.map.north'), size: LABEL_SIZE, anchor: 'middle' },
    { type: 'path', d: `M0 0H${width}V${HEIGHT}H0Z`, stroke: INKS.line },
  );
  const description = [
    words.t('pictures.map.description'),
    stretches.length > 0 && words.t('pictures.map.over'),
    pictures.lossesDb && words.t('pictures.map.pattern', { rangeDb: PATTERN_RANGE_DB }),
    densityCircle && words.t('pictures.map.density'),
    words.t('pictures.map.credit'),
  ];
  return { type: 'drawing', width, height: HEIGHT, shapes, description: description.filter(Boolean).join(' ') };
}

function frame(points: readonly PlanePoint[], width: number): { place: (point: PlanePoint) => Xy; perKm: number } {
  const extent = (values: number[]): { middleKm: number; spanKm: number } => {
    const [least, greatest] = [Math.min(...values), Math.max(...values)];
    return { middleKm: (least + greatest) / 2, spanKm: Math.max(greatest - least, LEAST_SPAN_KM) };
  };
  const [east, north] = [extent(points.map(({ xKm }) => xKm)), extent(points.map(({ yKm }) => yKm))];
  const perKm = Math.min((width - 2 * PADDING) / east.spanKm, (HEIGHT - 2 * PADDING) / north.spanKm);
  return {
    perKm,
    place: ({ xKm, yKm }) => [width / 2 + (xKm - east.middleKm) * perKm, HEIGHT / 2 - (yKm - north.middleKm) * perKm],
  };
}

/** Leaves out corners that print could not tell apart, and most of those far off the sheet. */
function spaced(line: readonly Xy[]): Xy[] {
  const kept: Xy[] = [];
  for (const [index, [x, y]] of line.entries()) {
    const last = kept.at(-1);
    const step = Math.max(FINEST_STEP, -y / 2, (y - HEIGHT) / 2);
    if (!last || index === line.length - 1 || Math.hypot(x - last[0], y - last[1]) >= step) kept.push([x, y]);
  }
  return kept;
}
