import { Refusal } from '@/lib/i18n/problem';
import { decodeText } from '../decode-text';
import { FORMATS } from './formats';
import { MOST_STATIONS, refuseLargeFile, tooManyStations } from './limits';
import type { OpenOptions, Table } from './table';

/** A file's headings and rows. Throws a `Refusal` where the file as a whole cannot be read. */
export async function openTable(bytes: Uint8Array, fileName: string, options: OpenOptions = {}): Promise<Table> {
  refuseLargeFile(bytes.length);
  const isZip = String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04';
  const { text, ...encoding } = isZip ? { text: '' } : decodeText(bytes, fileName, options.encoding);
  if (!isZip && !/\S/.test(text)) throw new Refusal('invalid', { code: 'station-file-empty' });
  const source = { bytes, fileName, text, isZip, options };
  const format = FORMATS.find(({ matches }) => matches(source))!;
  const content = await format.open(source);
  if (content.rows.length === 0) throw new Refusal('invalid', { code: 'station-file-empty' });
  if (content.rows.length > MOST_STATIONS) throw tooManyStations();
  return { format: format.name, ...encoding, ...content, sheets: content.sheets ?? [] };
}
