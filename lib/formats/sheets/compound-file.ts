import { damaged } from './refusals';

const LAST_SECTOR = 0xfffffffa;
const NO_ENTRY = 0xffffffff;
const ENTRY_BYTES = 128;
const MINI_BYTES = 64;
const SMALLEST_STREAM = 4096;

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

interface Layout {
  sectorBytes: number;
  /** For each sector, the next of its chain. */
  table: DataView;
  /** The chain that begins at a sector. */
  large: (start: number) => Uint8Array;
}

export function layoutOf(bytes: Uint8Array): Layout {
  const file = viewOf(bytes);
  const sectorBytes = 2 ** file.getUint16(30, true);
  if (sectorBytes !== 512 && sectorBytes !== 4096) throw damaged();
  const sectors = bytes.subarray(sectorBytes);
  const mostSectors = Math.ceil(sectors.length / sectorBytes);

  const ofTable: number[] = [];
  const count = file.getUint32(44, true);
  if (count > mostSectors) throw damaged();
  for (let at = 76, end = 512, next = file.getUint32(68, true); ofTable.length < count; at += 4) {
    if (at === end) {
      at = (next + 1) * sectorBytes;
      end = at + sectorBytes - 4;
      next = file.getUint32(end, true);
    }
    ofTable.push(file.getUint32(at, true));
  }
  const table = viewOf(gather(sectors, sectorBytes, ofTable));
  return { sectorBytes, table, large: (start) => follow(sectors, sectorBytes, table, start) };
}

/** The streams at the root of a compound file ([MS-CFB]), by lower-case name. A chain that runs in a ring is damage. */
export function streamsOf(bytes: Uint8Array): Map<string, () => Uint8Array> {
  const file = viewOf(bytes);
  const { large } = layoutOf(bytes);
  const directory = large(file.getUint32(48, true));
  const field = (entry: number, at: number): number => viewOf(directory).getUint32(entry * ENTRY_BYTES + at, true);
  const small = (start: number): Uint8Array =>
    follow(large(field(0, 116)), MINI_BYTES, viewOf(large(file.getUint32(60, true))), start);

  const streams = new Map<string, () => Uint8Array>();
  // A set visits what is added to it, and each entry once.
  const entries = new Set([field(0, 76)]);
  for (const entry of entries) {
    if (entry === NO_ENTRY) continue;
    entries.add(field(entry, 68)).add(field(entry, 72));
    const [name = ''] = new TextDecoder('utf-16le')
      .decode(directory.subarray(entry * ENTRY_BYTES, entry * ENTRY_BYTES + 64))
      .split('\0');
    streams.set(name.toLowerCase(), () => {
      const size = field(entry, 120);
      const content = (size < SMALLEST_STREAM ? small : large)(field(entry, 116));
      if (content.length < size) throw damaged();
      return content.subarray(0, size);
    });
  }
  return streams;
}

function follow(sectors: Uint8Array, sectorBytes: number, table: DataView, start: number): Uint8Array {
  const chain: number[] = [];
  for (let sector = start; sector <= LAST_SECTOR; sector = table.getUint32(sector * 4, true))
    if (chain.push(sector) > sectors.length / sectorBytes + 1) throw damaged();
  return gather(sectors, sectorBytes, chain);
}

function gather(sectors: Uint8Array, sectorBytes: number, chain: number[]): Uint8Array {
  const whole = new Uint8Array(chain.length * sectorBytes);
  for (const [index, sector] of chain.entries()) {
    if (sector * sectorBytes >= sectors.length) throw damaged();
    whole.set(sectors.subarray(sector * sectorBytes, (sector + 1) * sectorBytes), index * sectorBytes);
  }
  return whole;
}
