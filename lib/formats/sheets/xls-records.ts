import type { Budget } from './budget';
import { viewOf } from './compound-file';
import { damaged } from './refusals';
import { RichText, type Look } from './rich-text';

const [BOF, EOF, CONTINUE] = [0x809, 0x0a, 0x3c];
const UTF16 = new TextDecoder('utf-16le');

/** A record of [MS-XLS] with those that continue it, read from start to end. */
export class BiffRecord {
  private at = 0;
  private piece = 0;

  constructor(
    readonly type: number,
    private readonly pieces: Uint8Array[],
  ) {}

  /** Of the piece that is being read. */
  get left(): number {
    return this.pieces[this.piece]!.length - this.at;
  }

  get isRead(): boolean {
    return this.left === 0 && this.piece === this.pieces.length - 1;
  }

  byte(): number {
    while (this.left === 0) this.nextPiece();
    return this.pieces[this.piece]![this.at++]!;
  }

  short(): number {
    return this.byte() + this.byte() * 0x100;
  }

  long(): number {
    return this.short() + this.short() * 0x10000;
  }

  bytes(count: number): Uint8Array {
    return Uint8Array.from({ length: count }, () => this.byte());
  }

  skip(count: number): this {
    for (let done = 0; done < count; done++) this.byte();
    return this;
  }

  nextPiece(): void {
    if (++this.piece >= this.pieces.length) throw damaged();
    this.at = 0;
  }

  /** A string of BIFF8, which says anew in every piece whether its letters take one byte or two. */
  unicode(length: number, fontOf: (index: number) => Look | undefined, keepsStrokes?: boolean): string {
    let flags = this.byte();
    const runCount = flags & 8 ? this.short() : 0;
    const phoneticBytes = flags & 4 ? this.long() : 0;
    const letters = new Uint16Array(length);
    for (let index = 0; index < length; index++) {
      if (this.left === 0) flags = this.byte();
      letters[index] = flags & 1 ? this.short() : this.byte();
    }
    const runs = Array.from({ length: runCount }, (): Run => [this.short(), fontOf(this.short())]);
    this.skip(phoneticBytes);
    return withRuns(UTF16.decode(letters), runs, keepsStrokes);
  }
}

export type Run = [start: number, look: Look | undefined];

export function withRuns(text: string, runs: Run[], keepsStrokes?: boolean): string {
  if (runs.length === 0) return text;
  const rich = new RichText();
  let from = 0;
  let look: Look | undefined;
  for (const [start, next] of runs) {
    rich.add(text.slice(from, start), look);
    [from, look] = [Math.max(from, start), next];
  }
  rich.add(text.slice(from), look);
  return rich.take(keepsStrokes);
}

/** The records of the workbook's or a sheet's own part of the stream, without those of the charts within it. */
export function* recordsFrom(stream: Uint8Array, start: number, budget: Budget): Generator<BiffRecord> {
  const view = viewOf(stream);
  if (view.getUint16(start, true) !== BOF) throw damaged();
  budget.checkTime();
  for (let at = start, depth = 0; ;) {
    const type = view.getUint16(at, true);
    const pieces: Uint8Array[] = [];
    do {
      const end = at + 4 + view.getUint16(at + 2, true);
      budget.unpack(end - at);
      budget.spend(pieces.length > 0 ? 1 : 0);
      pieces.push(stream.subarray(at + 4, end));
      at = end;
    } while (type !== EOF && view.getUint16(at, true) === CONTINUE);
    if (type === BOF) depth++;
    if (depth === 1) yield new BiffRecord(type, pieces);
    if (type === EOF && --depth === 0) return;
  }
}
