import { describeQuantity } from '@/lib/wording/check';
import type { Words } from '@/lib/i18n/words';
import type { Drawing, Shape, Table } from '../pdf/document';
import { INKS, type Profile } from './pictures';
import { lineThrough, Plot, star, type Xy } from './plot';

const HEIGHT = 140;
const TABLE_STEPS = 8;

/** The ground from the station to the point of the highest field. A gap in the data stays a gap. */
export function profileChart(
  { points, antennaHeightM, receiverHeightM }: Profile,
  width: number,
  words: Words,
): Drawing {
  const { t } = words;
  const end = points.at(-1)!;
  const siteM = points[0]!.groundM!;
  const receiverM = end.groundM === null ? [] : [end.groundM + receiverHeightM];
  const groundsM = points.flatMap(({ groundM }) => groundM ?? []);
  const plot = new Plot(width, HEIGHT, end.distanceKm, [...groundsM, siteM + antennaHeightM, ...receiverM]);
  const runs: Xy[][] = [[]];
  for (const { distanceKm, groundM } of points) {
    if (groundM === null) runs.push([]);
    else runs.at(-1)!.push([plot.x(distanceKm), plot.y(groundM)]);
  }
  const antenna: Xy = [plot.left, plot.y(siteM + antennaHeightM)];
  const shapes: Shape[] = [
    ...plot.axes(t('pictures.profile.across'), t('pictures.profile.upwards'), words),
    ...runs
      .filter((run) => run.length > 1)
      .map((run): Shape => {
        const d = `${lineThrough([[run[0]![0], plot.bottom], ...run])}V${plot.bottom}Z`;
        return { type: 'path', d, fill: INKS.ground, stroke: INKS.line };
      }),
    { type: 'path', d: lineThrough([[plot.left, plot.y(siteM)], antenna]), stroke: INKS.line, strokeWidth: 3 },
    ...receiverM.flatMap((heightM): Shape[] => {
      const receiver: Xy = [plot.right, plot.y(heightM)];
      return [{ type: 'path', d: lineThrough([antenna, receiver]), stroke: INKS.peak, dash: 4 }, star(receiver)];
    }),
    { type: 'circle', x: antenna[0], y: antenna[1], radius: 3, fill: INKS.line },
  ];
  const description = t('pictures.profile.description', {
    distance: describeQuantity(end.distanceKm, 'km', words),
    lowest: describeQuantity(Math.min(...groundsM), 'm', words, 0),
    highest: describeQuantity(Math.max(...groundsM), 'm', words, 0),
    gaps: points.length - groundsM.length,
  });
  return { type: 'drawing', width, height: HEIGHT, shapes, description };
}

export function profileTable({ points }: Profile, { t, number }: Words): Table {
  const steps = Array.from({ length: TABLE_STEPS + 1 }, (_, step) => step / TABLE_STEPS);
  const shown = [...new Set(steps.map((share) => points[Math.round(share * (points.length - 1))]!))];
  return {
    type: 'table',
    columns: [
      { heading: t('pictures.profile.distance') },
      ...shown.map(({ distanceKm }) => ({ heading: number(distanceKm, 1), align: 'right' as const })),
    ],
    rows: [
      [t('pictures.profile.ground'), ...shown.map(({ groundM }) => (groundM === null ? '–' : number(groundM, 0)))],
    ],
  };
}
