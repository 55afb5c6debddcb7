import { Refusal } from '@/lib/i18n/problem';
import { decodeText } from '../decode-text';
import { containerOf } from '../sheets/signatures';
import { FORMATS } from './formats';
import { MOST_STATIONS, refuseLargeFile, tooManyStations } from './limits';
import type { OpenOptions, Table, TableContent } from './table';

/** A file's headings and rows. Throws a `Refusal` where the file as a whole cannot be read. */
export async function openTable(bytes: Uint8Array, fileName: string, options: OpenOptions = {}): Promise<Table> {
  refuseLargeFile(bytes.length);
  const container = containerOf(bytes);
  const content = container
    ? (await import('../sheets/open-container')).openContainer(container, bytes, options)
    : await openText(bytes, fileName, options);
  if (content.rows.length === 0) throw new Refusal('invalid', { code: 'station-file-empty' });
  if (content.rows.length > MOST_STATIONS) throw tooManyStations();
  return { ...content, sheets: content.sheets ?? [] };
}

async function openText(
  bytes: Uint8Array,
  fileName: string,
  options: OpenOptions,
): Promise<TableContent & Pick<Table, 'format'>> {
  const { text, ...encoding } = decodeText(bytes, fileName, options.encoding);
  if (!/\S/.test(text)) throw new Refusal('invalid', { code: 'station-file-empty' });
  const source = { bytes, fileName, text, options };
  const format = FORMATS.find(({ matches }) => matches(source))!;
  return { format: format.name, ...encoding, ...(await format.open(source)) };
}
