import { isRefusal, Refusal } from '@/lib/i18n/problem';
import { VOID, type Grid } from '@/lib/propagation/terrain-grid';
import { heightScale } from './height-scale';
import { heightOrVoid, refuseCoarse, refuseManyCells, type Refuse } from './limits';
import { reproject } from './reproject';
import { projectionOf, unitM } from './systems';
import { absentRuns, canDecode, openImage, valuesOf } from './tiff-values';

const PIXEL_IS_POINT = 2;
const PALETTE = 3;

/** With the height that a stored zero stands for. */
type ScaledGrid = Grid & { zeroM: number };

export async function readGeoTiff(bytes: Uint8Array, name: string): Promise<ScaledGrid> {
  try {
    return await readGrid(bytes, name);
  } catch (error) {
    throw isRefusal(error) ? error : new Refusal('invalid', { code: 'terrain-damaged', values: { name } });
  }
}

async function readGrid(bytes: Uint8Array, name: string): Promise<ScaledGrid> {
  const refuse: Refuse = (code, values) => {
    throw new Refusal('invalid', { code, values: { name, ...values } });
  };
  const image = await openImage(bytes);
  const [columns, rows, tags] = [image.getWidth(), image.getHeight(), image.getFileDirectory()];
  if (!(columns > 0 && rows > 0 && image.getTileWidth() > 0 && image.getTileHeight() > 0)) refuse('terrain-damaged');
  refuseManyCells(Math.max(columns * rows, image.getTileWidth() * image.getTileHeight()), name);
  const picture =
    image.getSamplesPerPixel() !== 1 ||
    image.getBitsPerSample() < 16 ||
    tags.getValue('PhotometricInterpretation') === PALETTE;
  if (picture) refuse('terrain-not-heights');
  if (!canDecode(image)) refuse('terrain-encoding');
  const keys = image.getGeoKeys() ?? refuse('terrain-not-placed');
  const { scaleM, offsetM } = await heightScale(image, keys, name, refuse);

  const projection = projectionOf(keys, refuse);
  const matrix = tags.getValue('ModelTransformation');
  const tie = tags.getValue('ModelTiepoint');
  if (matrix ? matrix[1] !== 0 || matrix[4] !== 0 : tie?.length !== 6) refuse('terrain-not-placed');
  const [cellWidth = NaN, cellHeight = NaN] = matrix
    ? [matrix[0], -matrix[5]!]
    : (tags.getValue('ModelPixelScale') ?? []);
  const [x = NaN, y = NaN] = image.getOrigin();
  const half = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0.5 : 0;
  const left = x - ((tie?.[0] ?? 0) + half) * cellWidth;
  const top = y + ((tie?.[1] ?? 0) + half) * cellHeight;
  if (!(cellWidth > 0 && cellHeight > 0 && Number.isFinite(left + top))) refuse('terrain-not-placed');
  const shape = {
    westDeg: left,
    northDeg: top,
    eastDeg: left + columns * cellWidth,
    southDeg: top - rows * cellHeight,
    columns,
    rows,
  };
  if (!projection) {
    if (shape.northDeg > 91 || shape.southDeg < -91 || left < -181 || shape.eastDeg > 361) refuse('terrain-not-placed');
    refuseCoarse(shape, name);
  }

  const values = await valuesOf(image);
  const declared = image.getGDALNoData() ?? NaN;
  const noData = values instanceof Float32Array ? Math.fround(declared) : declared;
  // Scaled, the ends of a type's range would pass for heights.
  const marks = scaleM === 1 && offsetM === 0 ? undefined : new Set([-32768, -32767, -9999, 32767, 65535]);
  const heightsM = new Int16Array(columns * rows);
  for (let cell = 0; cell < heightsM.length; cell++) {
    const value = values[cell]!;
    heightsM[cell] = value === noData || marks?.has(value) ? VOID : heightOrVoid(value * scaleM + offsetM);
  }
  for (const [from, to] of await absentRuns(image)) heightsM.fill(VOID, from, to);
  const zeroM = offsetM > 0 && offsetM < 9000 ? Math.round(offsetM) : 0;
  if (!projection) return { ...shape, heightsM, zeroM };
  const metres = unitM(keys) || refuse('terrain-own-system');
  const place = {
    left: left * metres,
    top: top * metres,
    cellWidth: cellWidth * metres,
    cellHeight: cellHeight * metres,
  };
  return { ...reproject({ ...place, columns, rows, heightsM }, projection, name), zeroM };
}
