import { Refusal } from '@/lib/i18n/problem';
import { LARGEST_UNPACKED_MB, LONGEST_OPENING_S, MOST_CELLS, tooManyCells, tooSlow } from '../table/limits';

const LARGEST_BYTES = LARGEST_UNPACKED_MB * 2 ** 20;
const unpacksLarge = (): Refusal =>
  new Refusal('too-large', { code: 'station-file-unpacks-large', values: { limitMb: LARGEST_UNPACKED_MB } });

/** What one file may take. Every loop whose length a file dictates draws on it, so no reader runs or grows unchecked. */
export class Budget {
  private readonly endMs = performance.now() + LONGEST_OPENING_S * 1000;
  private cells = 0;
  private letters = 0;
  private bytes = 0;
  private steps = 0;

  /** A list of stations is read in spite of a struck cell. An answer that is struck out is none. */
  constructor(readonly keepsStrokes = false) {}

  /** Letters count as well, for one long text can be repeated in every cell. */
  spend(cells: number, letters = 0): void {
    if ((this.cells += cells) > MOST_CELLS) throw tooManyCells();
    if ((this.letters += letters) > LARGEST_BYTES) throw unpacksLarge();
    if (++this.steps % 4096 === 0) this.checkTime();
  }

  unpack(bytes: number): void {
    if ((this.bytes += bytes) > LARGEST_BYTES) throw unpacksLarge();
  }

  checkTime(): void {
    if (performance.now() > this.endMs) throw tooSlow();
  }
}
