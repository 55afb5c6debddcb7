import { layoutOf, viewOf } from '../sheets/compound-file';
import { damaged, MOST_DEPTH, MOST_PARTS, tooDeep, tooManyParts } from './limits';

const END_OF_CHAIN = -2;
const NO_ENTRY = -1;
const [FOLDER, STREAM] = [1, 2];

/** msgreader follows a damaged file's links until memory runs out. So each chain must end, and nothing be reached twice. */
export function checkLinks(bytes: Uint8Array): void {
  const file = viewOf(bytes);
  const { sectorBytes, table, large } = layoutOf(bytes);
  const sectors = Math.ceil(bytes.length / sectorBytes);
  if (file.getUint32(64, true) > sectors || file.getUint32(72, true) > sectors) throw damaged();
  const directory = viewOf(large(file.getInt32(48, true) >>> 0));
  const field = (entry: number, at: number): number => directory.getInt32(entry * 128 + at, true);
  const countLarge = chainCounter(table);
  const countSmall = chainCounter(viewOf(large(file.getUint32(60, true))));
  for (const start of [file.getInt32(48, true), field(0, 116)]) countLarge(start);
  if (file.getUint32(64, true) > 0) countLarge(file.getInt32(60, true));

  const depths = new Map([[0, 0]]);
  let folders = 0;
  // A map visits what is added to it.
  for (const [entry, depth] of depths) {
    const [type, start, size] = [directory.getUint8(entry * 128 + 66), field(entry, 116), field(entry, 120) >>> 0];
    if (depth > MOST_DEPTH) throw tooDeep();
    if (type === FOLDER && ++folders > MOST_PARTS) throw tooManyParts();
    if (type === STREAM && size > 0 && size > (size < 4096 ? countSmall(start) * 64 : countLarge(start) * sectorBytes))
      throw damaged();
    for (const at of [68, 72, 76]) {
      const linked = field(entry, at);
      if (depths.has(linked)) throw damaged();
      if (linked !== NO_ENTRY) depths.set(linked, at === 76 ? depth + 1 : depth);
    }
  }
}

function chainCounter(table: DataView): (start: number) => number {
  const used = new Set<number>();
  return (start) => {
    const before = used.size;
    for (let sector = start; sector !== END_OF_CHAIN; sector = table.getInt32(sector * 4, true)) {
      if (used.has(sector)) throw damaged();
      used.add(sector);
    }
    return used.size - before;
  };
}
