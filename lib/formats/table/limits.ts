import { Refusal } from '@/lib/i18n/problem';

export const MOST_STATIONS = 50_000;
export const LARGEST_FILE_MB = 50;
export const LARGEST_UNPACKED_MB = 200;
export const MOST_COLUMNS = 500;
export const MOST_CELLS = 5_000_000;
/** Leaves room for titles, totals and notes. */
export const MOST_ROWS = MOST_STATIONS + 5000;
export const MOST_STYLES = 200_000;
export const LONGEST_OPENING_S = 60;

export function refuseLargeFile(sizeBytes: number): void {
  if (sizeBytes > LARGEST_FILE_MB * 2 ** 20) {
    throw new Refusal('too-large', { code: 'too-large', values: { limitMb: LARGEST_FILE_MB } });
  }
}

export function tooManyStations(): Refusal {
  return new Refusal('too-large', { code: 'station-file-too-many', values: { maximum: MOST_STATIONS } });
}

export function tooSlow(): Refusal {
  return new Refusal('too-large', { code: 'station-file-too-slow', values: { seconds: LONGEST_OPENING_S } });
}

export function tooManyCells(): Refusal {
  return new Refusal('too-large', {
    code: 'station-file-too-wide',
    values: { columns: MOST_COLUMNS, cells: MOST_CELLS },
  });
}
