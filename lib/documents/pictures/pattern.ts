import { describeQuantity } from '@/lib/wording/check';
import type { StationResult } from '@/lib/compliance/result';
import type { Words } from '@/lib/i18n/words';
import type { Table } from '../pdf/document';
import { describePlace } from './field-chart';
import { lineThrough, type Xy } from './plot';

/** The outline runs from the main beam at the full radius to this loss at the centre. */
export const PATTERN_RANGE_DB = 30;
const TABLE_STEP_DEG = 30;

/** North is up. It shows direction, not reach. */
export function patternOutline(lossesDb: readonly number[], radius: number, [x, y]: Xy = [0, 0]): string {
  const corners = lossesDb.map((lossDb, azimuthDeg): Xy => {
    const reach = radius * Math.max(0, 1 - lossDb / PATTERN_RANGE_DB);
    const angle = (azimuthDeg * Math.PI) / 180;
    return [x + reach * Math.sin(angle), y - reach * Math.cos(angle)];
  });
  return `${lineThrough(corners)}Z`;
}

export function patternTable(lossesDb: readonly number[], { t, number }: Words): Table {
  const azimuthsDeg = Array.from({ length: 360 / TABLE_STEP_DEG }, (_, index) => index * TABLE_STEP_DEG);
  return {
    type: 'table',
    columns: [
      { heading: t('pictures.pattern.azimuth') },
      ...azimuthsDeg.map((azimuthDeg) => ({ heading: number(azimuthDeg), align: 'right' as const })),
    ],
    rows: [[t('pictures.pattern.loss'), ...azimuthsDeg.map((azimuthDeg) => number(lossesDb[azimuthDeg]!, 1))]],
  };
}

/** The points and the circle that a map shows beside the station. */
export function placesTable({ nearestPoint, highestFieldPoint, densityCircle }: StationResult, words: Words): Table {
  const { t } = words;
  const points = [
    ['map.nearest', nearestPoint],
    ['map.highest', highestFieldPoint],
  ] as const;
  const rows = points.flatMap(([label, point]) => {
    if (!point) return [];
    const distance = describeQuantity(point.distanceKm, 'km', words);
    const azimuth = words.number((point.azimuthDeg + 360) % 360, 0);
    return [[t(label), describePlace(point, words), t('pictures.map.bearing', { distance, azimuth })]];
  });
  if (densityCircle) {
    const radius = describeQuantity(densityCircle.radiusKm, 'km', words);
    const { count } = densityCircle;
    rows.push([t('map.density'), describePlace(densityCircle, words), t('pictures.map.circle', { radius, count })]);
  }
  const columns = (['what', 'position', 'figures'] as const).map((name) => ({ heading: t(`pictures.map.${name}`) }));
  return { type: 'table', columns, rows };
}
