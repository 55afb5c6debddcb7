import { Refusal } from '@/lib/i18n/problem';

export const MOST_EMBLEM_MB = 2;
export const MOST_EMBLEM_SIDE_PX = 3000;
/** Over 400 dots to the inch as printed, and small enough to go with every letter. */
const KEPT_SIDE_PX = 480;
const PRINTED_PT = { width: 170, height: 56 };

interface Pixels {
  width: number;
  height: number;
  /** Red, green, blue and alpha. */
  data: Uint8Array;
}

function sizeOfPng(png: Uint8Array): { width: number; height: number } {
  const header = new DataView(png.buffer, png.byteOffset);
  return { width: header.getUint32(16), height: header.getUint32(20) };
}

/** In points, within the room that the letterhead has for it. */
export function printedSize(emblem: Uint8Array): { width: number; height: number } {
  const { width, height } = sizeOfPng(emblem);
  const scale = Math.min(PRINTED_PT.width / width, PRINTED_PT.height / height);
  return { width: width * scale, height: height * scale };
}

function tooLarge(): Refusal {
  const values = { megabytes: MOST_EMBLEM_MB, pixels: MOST_EMBLEM_SIDE_PX };
  return new Refusal('too-large', { code: 'emblem-too-large', field: 'emblem', values });
}

function requireSize<Size extends { width: number; height: number }>(size: Size): Size {
  if (Math.max(size.width, size.height) > MOST_EMBLEM_SIDE_PX) throw tooLarge();
  if (!size.width || !size.height) throw new Error('The picture is empty');
  return size;
}

async function decode(file: Buffer): Promise<Pixels> {
  const [{ PNG }, { default: jpeg }] = await Promise.all([import('pngjs'), import('jpeg-js')]);
  try {
    if (file.toString('latin1', 1, 4) !== 'PNG') {
      const maxResolutionInMP = MOST_EMBLEM_SIDE_PX ** 2 / 1e6;
      return requireSize(jpeg.decode(file, { useTArray: true, tolerantDecoding: false, maxResolutionInMP }));
    }
    requireSize(sizeOfPng(file));
    return PNG.sync.read(file);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    if (String(error).includes('maxResolutionInMP')) throw tooLarge();
    throw new Refusal('invalid', { code: 'emblem-unreadable', field: 'emblem' });
  }
}

/** Each new pixel is the mean of a square of old ones, laid on white paper. */
function shrink({ width, height, data }: Pixels): Pixels {
  const step = Math.ceil(Math.max(width, height) / KEPT_SIDE_PX);
  const [across, down] = [Math.ceil(width / step), Math.ceil(height / step)];
  const ink = new Float32Array(across * down * 4);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const [from, to] = [(y * width + x) * 4, (Math.floor(y / step) * across + Math.floor(x / step)) * 4];
      for (let colour = 0; colour < 3; colour++)
        ink[to + colour]! += ((255 - data[from + colour]!) * data[from + 3]!) / 255;
    }
  return { width: across, height: down, data: Uint8Array.from(ink, (sum) => Math.round(255 - sum / step ** 2)) };
}

/** Decodes a PNG or JPEG whole and writes it anew as a plain PNG, so that no upload can fail when a letter is sent. */
export async function readEmblem(file: Uint8Array): Promise<Buffer> {
  if (file.byteLength > MOST_EMBLEM_MB * 2 ** 20) throw tooLarge();
  const { width, height, data } = shrink(await decode(Buffer.from(file)));
  const { PNG } = await import('pngjs');
  const png = new PNG({ width, height });
  png.data.set(data);
  return PNG.sync.write(png, { colorType: 2 });
}
