import { addDecoder, fromArrayBuffer } from 'geotiff';
import { isRefusal, Refusal, type ProblemCode, type Values } from '@/lib/i18n/problem';
import { VOID, type Grid } from '@/lib/propagation/terrain-grid';
import { BoundedDeflate, DEFLATE_CODES } from './bounded-deflate';
import { heightOrVoid, refuseCoarse, refuseManyCells } from './limits';
import { projectionOf, reproject } from './reproject';

/** WGS84, and ETRS89 and LKS-92, which lie within a metre of it. */
const GEOGRAPHIC = [4326, 4979, 4258, 4661];
const METRE = 9001;
const PIXEL_IS_POINT = 2;
const PALETTE = 3;

addDecoder(DEFLATE_CODES, async () => BoundedDeflate);

export async function readGeoTiff(bytes: Uint8Array, name: string): Promise<Grid> {
  try {
    return await readGrid(bytes, name);
  } catch (error) {
    throw isRefusal(error) ? error : new Refusal('invalid', { code: 'terrain-damaged', values: { name } });
  }
}

async function readGrid(bytes: Uint8Array, name: string): Promise<Grid> {
  const refuse = (code: ProblemCode, values?: Values): never => {
    throw new Refusal('invalid', { code, values: { name, ...values } });
  };
  const image = await (await fromArrayBuffer(new Uint8Array(bytes).buffer)).getImage();
  const [columns, rows, tags] = [image.getWidth(), image.getHeight(), image.getFileDirectory()];
  if (!(columns > 0 && rows > 0 && image.getTileWidth() > 0 && image.getTileHeight() > 0)) refuse('terrain-damaged');
  refuseManyCells(Math.max(columns * rows, image.getTileWidth() * image.getTileHeight()), name);
  const keys = image.getGeoKeys() ?? refuse('terrain-not-placed');
  const metadata = { ...(await image.getGDALMetadata()), ...(await image.getGDALMetadata(0)) };
  const scaled = Number(metadata.SCALE ?? 1) !== 1 || Number(metadata.OFFSET ?? 0) !== 0;
  const picture =
    image.getSamplesPerPixel() !== 1 ||
    image.getBitsPerSample() < 16 ||
    tags.getValue('PhotometricInterpretation') === PALETTE;
  if (picture || scaled || (keys.VerticalUnitsGeoKey ?? METRE) !== METRE) refuse('terrain-not-heights');

  const epsg = Number(keys.ProjectedCSTypeGeoKey ?? keys.GeographicTypeGeoKey ?? refuse('terrain-not-placed'));
  const projection = projectionOf(epsg);
  if (!projection && (keys.GTModelTypeGeoKey === 1 || !GEOGRAPHIC.includes(epsg)))
    refuse('terrain-projection', { epsg: String(epsg) });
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

  // Blocks that a sparse file leaves out would otherwise be read as zero.
  const noData = image.getGDALNoData();
  const blockSizes = await tags.loadValue(image.isTiled ? 'TileByteCounts' : 'StripByteCounts');
  if (noData === null && Array.from(blockSizes ?? [], Number).includes(0)) refuse('terrain-damaged');
  const values = await image.readRasters({ interleave: true });
  const heightsM = new Int16Array(columns * rows);
  for (let cell = 0; cell < heightsM.length; cell++)
    heightsM[cell] = values[cell] === noData ? VOID : heightOrVoid(values[cell]!);
  return projection
    ? reproject({ left, top, cellWidth, cellHeight, columns, rows, heightsM }, projection, name)
    : { ...shape, heightsM };
}
