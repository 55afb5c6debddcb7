import type { Meaning } from './meanings';
import type { ColumnMapping } from './table';
import { fold } from './wording';

/** What the sectors of one site may differ in. */
export const OF_SECTOR: readonly Meaning[] = [
  'azimuth',
  'beamwidth',
  'front_to_back',
  'tilt',
  'pattern',
  'antenna_height',
  'effective_height',
  'service_radius',
  'eirp',
  'erp',
  'transmitter_power',
  'power',
  'transmitter_count',
  'gain',
  'loss',
  'frequency',
  'downlink',
  'uplink',
  'bandwidth',
  'lower_edge',
  'upper_edge',
  'band_edges',
];

const PART =
  /^(?:se[ck]t[a-z]*|sec|s|cell|sunas?|сект[а-я]*|сек|сот[аы]|ant|antenna|antenas?|антенн[аы]|carrier|nesej[a-z]*|несущая)$/;
const NUMBER_WORD = /^(?:no|nr|№|#|st|nd|rd|th|го|и|ои|ии|я)$/;
const ORDINALS = [
  /^(?:a|а|i|alpha|first|pirm(?:a|ais|as)|перв(?:ыи|ого|ая|ои))$/,
  /^(?:b|б|ii|beta|second|otr(?:a|ais|as)|втор(?:ои|ого|ая))$/,
  /^(?:c|iii|gamma|third|tres(?:a|ais|as)|трет(?:ии|ьего|ья|ьеи))$/,
  /^(?:d|iv|delta|fourth|ceturt(?:a|ais|as)|четверт(?:ыи|ого|ая|ои))$/,
];

function numberOf(word: string, afterPart: boolean): number {
  // "Heff 10" is the height towards 10°.
  if (/^0?[1-9]$/.test(word)) return Number(word);
  // Elsewhere it is the Russian "in".
  if (word === 'в') return afterPart ? 3 : 0;
  return ORDINALS.findIndex((ordinal) => ordinal.test(word)) + 1;
}

/** "Azimuth 2", "Az_S2", "2. sektora azimuts": the sector's number, and the heading's other words. */
export function splitSector(words: readonly string[]): { sector: number; rest: string[] } | undefined {
  const parts = words.flatMap((word) => word.match(/\d+|[№#]|[^\d№#]+/g) ?? []);
  const numbers = parts.map((word, index) =>
    numberOf(word, PART.test(parts[index - 1] ?? '') && parts[index - 1]!.startsWith('сек')),
  );
  const at = numbers.findIndex(Boolean);
  // A number before a unit is a quantity, as in "EIRP 5 MHz" or "Beamwidth 3 dB".
  if (at < 0 || numbers.findLastIndex(Boolean) !== at || /^(?:db|дб)$/.test(parts[at + 1] ?? '')) return undefined;
  let [from, to] = [at, at + 1];
  while (from > 0 && NUMBER_WORD.test(parts[from - 1]!)) from--;
  while (NUMBER_WORD.test(parts[to] ?? '')) to++;
  const isPart = (word = ''): boolean => PART.test(word) && !/^ant|^ант/.test(word);
  if (isPart(parts[from - 1])) from--;
  else if (isPart(parts[to])) to++;
  return { sector: numbers[at]!, rest: parts.toSpliced(from, to - from) };
}

/** The number of a group or a column headed only "Sector 2", "S2" or "2". */
export function sectorNamed(text: string): number | undefined {
  const found = text.length < 30 ? splitSector(fold(text).match(/[\p{L}\d№#]+/gu) ?? []) : undefined;
  return found?.rest.every((word) => PART.test(word)) ? found.sector : undefined;
}

/** Numbers the columns that repeat with the azimuth, and the plain "Azimuth" that stands before "Azimuth 2". */
export function numberSectors(columns: ColumnMapping[]): void {
  const twins = (column: ColumnMapping): ColumnMapping[] =>
    columns.filter(({ heading, meaning }) => heading === column.heading && meaning === column.meaning);
  const azimuth = columns.find(({ meaning, sector }) => meaning === 'azimuth' && sector === undefined);
  const count = azimuth ? twins(azimuth).length : 0;
  const plain = columns.filter(({ meaning, sector }) => meaning && OF_SECTOR.includes(meaning) && sector === undefined);
  // Once it is said to be an azimuth or a frequency, such a column is a further sector's.
  for (const column of columns)
    if ((column.resembles === 'azimuth' || column.resembles === 'frequency') && !column.note) {
      const like = columns.filter(({ meaning, resembles }) => (meaning ?? resembles) === column.resembles);
      column.sector ??= Math.max(count, 1, ...like.map(({ sector = 0 }) => sector)) + 1;
    }
  const numbered = columns.filter(({ sector }) => sector !== undefined);
  for (const column of plain) {
    const others = numbered.filter(({ meaning, resembles }) => (meaning ?? resembles) === column.meaning);
    if (count > 1 && twins(column).length === count) column.sector = twins(column).indexOf(column) + 1;
    else if (others.length > 0) column.sector = others.some(({ sector }) => sector === 1) ? 0 : 1;
  }
}
