import { crc32, inflateRawSync } from 'node:zlib';

// fflate checks no CRC, and inflates to the end whatever size was declared. A container may come from anybody.

export interface ZipEntry {
  name: string;
  sizeBytes: number;
  /** Throws unless the bytes have the declared size and checksum, and never inflates beyond that size. */
  read: () => Buffer;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const STORED = 0;

/** From the central directory alone. Throws if that is damaged. */
export function zipEntries(bytes: Uint8Array): ZipEntry[] {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new Error('No central directory');
  let next = zip.readUInt32LE(end + 16);
  return Array.from({ length: zip.readUInt16LE(end + 10) }, () => {
    const at = next;
    if (zip.readUInt32LE(at) !== DIRECTORY_ENTRY) throw new Error('Damaged central directory');
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    next = nameEnd + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
    const sizeBytes = zip.readUInt32LE(at + 24);
    function read(): Buffer {
      const header = zip.readUInt32LE(at + 42);
      const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
      const packed = zip.subarray(start, start + zip.readUInt32LE(at + 20));
      const content =
        zip.readUInt16LE(at + 10) === STORED ? packed : inflateRawSync(packed, { maxOutputLength: sizeBytes + 1 });
      if (content.length !== sizeBytes || crc32(content) !== zip.readUInt32LE(at + 16))
        throw new Error('Damaged entry');
      return content;
    }
    // ASiC prescribes UTF-8 for names, and not every tool sets the flag that says so.
    return { name: zip.toString('utf8', at + 46, nameEnd), sizeBytes, read };
  });
}
