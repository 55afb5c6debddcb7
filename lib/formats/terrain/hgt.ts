import { Refusal } from '@/lib/i18n/problem';
import type { Grid } from '@/lib/propagation/terrain-grid';
import { heightOrVoid } from './limits';

/** An SRTM tile: big-endian metres from edge to edge of one degree, whose south-west corner is in the file's name. */
export function readHgt(bytes: Uint8Array, name: string): Grid {
  const side = Math.sqrt(bytes.length / 2);
  if (side !== 1201 && side !== 3601)
    throw new Refusal('invalid', { code: 'terrain-hgt-size', values: { name, size: bytes.length } });
  const [, northOrSouth, latitude, eastOrWest, longitude] =
    /([NS])(\d\d)_?([EW])(\d{3})(?!\d)/.exec(name.toUpperCase()) ?? [];
  const southDeg = Number(latitude) * (northOrSouth === 'S' ? -1 : 1);
  const westDeg = Number(longitude) * (eastOrWest === 'W' ? -1 : 1);
  if (!(southDeg >= -90 && southDeg < 90 && westDeg >= -180 && westDeg < 180))
    throw new Refusal('invalid', { code: 'terrain-hgt-name', values: { name } });
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const heightsM = new Int16Array(side * side);
  for (let cell = 0; cell < heightsM.length; cell++) heightsM[cell] = heightOrVoid(view.getInt16(2 * cell));
  const halfDeg = 0.5 / (side - 1);
  return {
    southDeg: southDeg - halfDeg,
    northDeg: southDeg + 1 + halfDeg,
    westDeg: westDeg - halfDeg,
    eastDeg: westDeg + 1 + halfDeg,
    columns: side,
    rows: side,
    heightsM,
  };
}
