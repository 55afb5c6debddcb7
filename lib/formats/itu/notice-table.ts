import { recordTable } from '../record-table';
import type { Source } from '../table/formats';
import type { Table, TableContent } from '../table/table';
import { readNotices } from './read-notices';

/** Shown even where no notice fills them, so that what is lacking can be typed in. */
const NEEDED = [
  'id',
  'name',
  'party',
  'kind',
  'latitude',
  'longitude',
  'frequency_mhz',
  'bandwidth_mhz',
  'eirp_dbm',
  'antenna_height_m',
  'service_radius_km',
];

export function noticeTable({
  bytes,
  text,
  options,
}: Source): TableContent & Pick<Table, 'encoding' | 'encodingUnsure'> {
  if (options.encoding || !isLatin1(bytes, text)) return recordTable(readNotices(text), NEEDED);
  const rows = readNotices(new TextDecoder('iso-8859-1').decode(bytes));
  return { ...recordTable(rows, NEEDED), encoding: undefined, encodingUnsure: false };
}

/** The head is believed, unless the file was plainly saved again: as Unicode, or with Russian words in it. */
function isLatin1(bytes: Uint8Array, text: string): boolean {
  const isDeclared = /^\s?t_char_set[ \t]*=[ \t]*ISO-?8859-1[ \t]*$/im.test(text.slice(0, 4096));
  return isDeclared && text.length === bytes.length && !/[а-я]{3}/i.test(text);
}
