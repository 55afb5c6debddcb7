import { addDecoder, fromArrayBuffer, getDecoder, type GeoTIFFImage, type Pool } from 'geotiff';
import { BoundedDeflate, DEFLATE_CODES } from './bounded-deflate';

const [NO_PREDICTOR, DIFFERENCES, FLOATING_POINT] = [1, 2, 3];

/** None, LZW, Deflate, PackBits, LERC and Zstandard. */
const COMPRESSIONS = [1, 5, ...DEFLATE_CODES, 32773, 34887, 50000];
const FLOAT = 3;

addDecoder(DEFLATE_CODES, async () => BoundedDeflate);

export async function openImage(bytes: Uint8Array): Promise<GeoTIFFImage> {
  const tiff = await fromArrayBuffer(new Uint8Array(bytes).buffer);
  // The library reads a list of offsets that it has put off as little-endian, whatever the file's order.
  tiff.parser.eager = true;
  return tiff.getImage();
}

export function canDecode(image: GeoTIFFImage): boolean {
  const format = image.getSampleFormat();
  return (
    COMPRESSIONS.includes(image.getFileDirectory().getValue('Compression') || 1) &&
    (format === FLOAT || (format < FLOAT && image.getBitsPerSample() <= 32))
  );
}

/** The cells of a one-band image. The library undoes predictors in the machine's byte order, so that is done here. */
export async function valuesOf(image: GeoTIFFImage): Promise<ArrayLike<number>> {
  const cellBytes = image.getBitsPerSample() / 8;
  const swap = (block: ArrayBufferLike): void => {
    if (image.littleEndian) return;
    const buffer = Buffer.from(block);
    if (cellBytes === 2) buffer.swap16();
    else if (cellBytes === 4) buffer.swap32();
    else buffer.swap64();
  };
  const bindParameters = (compression: number, parameters: Parameters<typeof getDecoder>[1]): object => {
    const { predictor, tileWidth } = parameters;
    const isKnown = [DIFFERENCES, FLOATING_POINT].includes(predictor) && [2, 4, 8].includes(cellBytes);
    if (predictor !== NO_PREDICTOR && !isKnown) throw new Error(`Predictor ${predictor} cannot be undone.`);
    return {
      async decode(packed: ArrayBuffer): Promise<ArrayBufferLike> {
        const left = predictor === DIFFERENCES ? NO_PREDICTOR : predictor;
        const block = await (await getDecoder(compression, { ...parameters, predictor: left })).decode(packed);
        if (predictor === DIFFERENCES) {
          swap(block);
          addUp(block, cellBytes, tileWidth);
        }
        if (predictor !== NO_PREDICTOR) swap(block);
        return block;
      },
    };
  };
  return image.readRasters({ interleave: true, pool: { bindParameters } as unknown as Pool });
}

function addUp(block: ArrayBufferLike, cellBytes: number, width: number): void {
  if (cellBytes === 8) {
    const cells = new BigUint64Array(block);
    for (let cell = 1; cell < cells.length; cell++) if (cell % width > 0) cells[cell]! += cells[cell - 1]!;
    return;
  }
  const cells = cellBytes === 2 ? new Uint16Array(block) : new Uint32Array(block);
  for (let start = 0; start < cells.length; start += width)
    for (let cell = start + 1; cell < start + width; cell++) cells[cell]! += cells[cell - 1]!;
}

/** The runs of cells, first and past the last, in the blocks that a sparse file leaves out. */
export async function absentRuns(image: GeoTIFFImage): Promise<[number, number][]> {
  const [columns, rows, width, height] = [
    image.getWidth(),
    image.getHeight(),
    image.getTileWidth(),
    image.getTileHeight(),
  ];
  const sizes = await image.getFileDirectory().loadValue(image.isTiled ? 'TileByteCounts' : 'StripByteCounts');
  const across = Math.ceil(columns / width);
  const runs: [number, number][] = [];
  Array.from(sizes ?? [], Number).forEach((size, block) => {
    if (size > 0) return;
    const [left, top] = [(block % across) * width, Math.floor(block / across) * height];
    for (let row = top; row < Math.min(rows, top + height); row++)
      runs.push([row * columns + left, row * columns + Math.min(columns, left + width)]);
  });
  return runs;
}
