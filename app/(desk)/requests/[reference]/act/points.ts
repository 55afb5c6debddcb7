import { readDecimal } from '@/lib/compliance/measurements-readings';
import { parseAngle } from '@/lib/geo/coordinates';
import { Refusal } from '@/lib/i18n/problem';

/** One point a line: name; latitude; longitude; and for an aircraft, its height. Cells pasted from a spreadsheet work too. */
export function readPoints(text = ''): object[] {
  return text.split(/\r?\n/).flatMap((line, index) => {
    if (!line.trim()) return [];
    const [name, north = '', east = '', height = '', ...surplus] = line.split(/[;\t]/).map((cell) => cell.trim());
    const [latitude, longitude] = [parseAngle(north), parseAngle(east)];
    // "3,000" is 3 m in Riga and 3 km in London, so a height is whole metres.
    const flightHeightM = /^\d+$/.test(height) ? readDecimal(height) : undefined;
    const isSwapped =
      latitude?.axis === 'longitude' || (latitude && longitude && latitude.degrees < 41 && longitude.degrees > 41);
    if (
      !name ||
      !latitude ||
      !longitude ||
      isSwapped ||
      (height && flightHeightM === undefined) ||
      surplus.some(Boolean)
    )
      throw new Refusal('invalid', { code: 'study-bad-point', field: 'points', values: { line: index + 1 } });
    return [{ name, latitude: latitude.degrees, longitude: longitude.degrees, flightHeightM }];
  });
}
