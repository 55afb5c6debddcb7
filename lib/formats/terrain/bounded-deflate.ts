import { inflateSync } from 'node:zlib';
import { BaseDecoder } from 'geotiff';
import { MOST_CELLS } from './limits';

export const DEFLATE_CODES = [8, 32946];
const MOST_BYTES_PER_CELL = 8;

/** The library's own decoder unpacks a block however large it turns out. This one stops at what its cells can hold. */
export class BoundedDeflate extends BaseDecoder {
  override decodeBlock(buffer: ArrayBufferLike): ArrayBuffer {
    const { tileWidth, tileHeight } = this.parameters;
    const maxOutputLength = Math.min(tileWidth * tileHeight, MOST_CELLS) * MOST_BYTES_PER_CELL;
    return new Uint8Array(inflateSync(new Uint8Array(buffer), { maxOutputLength })).buffer;
  }
}
