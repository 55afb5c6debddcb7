import { Refusal } from '@/lib/i18n/problem';

export type OtherFormat = 'pdf' | 'doc' | 'rtf' | 'odt' | 'xlsb' | 'oldExcel' | 'mhtml' | 'archive' | 'office';

export const damaged = (): Refusal => new Refusal('invalid', { code: 'station-file-bad-workbook' });
export const locked = (): Refusal => new Refusal('invalid', { code: 'station-file-password' });
export const tooComplex = (): Refusal => new Refusal('too-large', { code: 'station-file-too-complex' });
export const otherFormat = (format: OtherFormat): Refusal =>
  new Refusal('invalid', { code: 'station-file-other-format', values: { format } });

/** In a binary file, an offset that points past the end is damage. */
export function withinBounds<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof RangeError ? damaged() : error;
  }
}
