import { quote } from '@/lib/formats/cells';
import { parseAngle, splitPosition, type Axis } from '@/lib/geo/coordinates';
import type { Problem } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';

export const AXES = ['latitude', 'longitude'] as const;
const GRID = /^\d[\d\s]{5,8}([.,]\d+)?$/;
export type TypedPosition = Partial<Record<Axis, unknown>>;

/** Both coordinates may be pasted into one field, as they may stand in one cell of a file. */
function textsOf({ latitude = '', longitude = '' }: TypedPosition): Record<Axis, string> {
  const [north, east] = [String(latitude).trim(), String(longitude).trim()];
  const both = !(north && east) && !parseAngle(north + east) && splitPosition(north + east);
  return both ? { latitude: both[0], longitude: both[1] } : { latitude: north, longitude: east };
}

/** The degrees of the coordinates that are understood. */
export function typedDegrees(typed: TypedPosition): Partial<Record<Axis, number>> {
  const texts = textsOf(typed);
  const degrees: Partial<Record<Axis, number>> = {};
  for (const axis of AXES) {
    const angle = parseAngle(texts[axis]);
    if (angle && (angle.axis ?? axis) === axis) degrees[axis] = angle.degrees;
  }
  return degrees;
}

/** Why the others are not. */
export function positionProblems(typed: TypedPosition, { t }: Words): (Problem & { field: Axis })[] {
  const [texts, degrees] = [textsOf(typed), typedDegrees(typed)];
  return AXES.filter((axis) => texts[axis] && degrees[axis] === undefined).map((field) => ({
    code: parseAngle(texts[field])
      ? 'import-other-axis'
      : GRID.test(texts[field])
        ? 'import-typed-grid'
        : 'station-not-a-coordinate',
    field,
    values: { heading: t(`station.${field}`), text: quote(texts[field]) },
  }));
}
