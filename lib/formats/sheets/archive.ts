import { Inflate } from 'fflate';
import { utf16Of } from '../decode-text';
import type { Budget } from './budget';
import { damaged, locked, otherFormat, tooComplex, withinBounds } from './refusals';

const STEP_BYTES = 16_384;
const MOST_PARTS = 20_000;
const [STORED, DEFLATED] = [0, 8];
const IN_ZIP64 = 0xffffffff;

interface Entry {
  isLocked: boolean;
  method: number;
  size: number;
  packedSize: number;
  offset: number;
  /** Towards the limit of what a file may unpack to. */
  isCounted?: boolean;
}

/**
 * The parts of a ZIP archive by lower-case name, each unpacked only when asked for and piece by piece. The directory is
 * read here because fflate's own reader goes on unpacking a part that understates its size.
 */
export class Archive {
  private readonly entries = new Map<string, Entry>();
  private readonly view: DataView;

  constructor(
    private readonly bytes: Uint8Array,
    readonly budget: Budget,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    withinBounds(() => this.readDirectory());
  }

  get names(): string[] {
    return [...this.entries.keys()];
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  *pieces(name: string): Generator<Uint8Array> {
    const entry = this.entries.get(name);
    if (!entry) throw damaged();
    const { isLocked, method, size, packedSize, offset } = entry;
    if (isLocked) throw locked();
    if (method !== STORED && method !== DEFLATED) throw otherFormat('archive');
    if (!entry.isCounted) this.budget.unpack(Math.max(size, packedSize));
    entry.isCounted = true;
    const start = withinBounds(() => offset + 30 + this.short(offset + 26) + this.short(offset + 28));
    const packed = this.bytes.subarray(start, start + packedSize);
    const ready: Uint8Array[] = [];
    const inflate = new Inflate((piece) => ready.push(piece));
    let total = 0;
    for (let at = 0; at < packed.length; at += STEP_BYTES) {
      const step = packed.subarray(at, at + STEP_BYTES);
      try {
        if (method === STORED) ready.push(step);
        else inflate.push(step, at + STEP_BYTES >= packed.length);
      } catch {
        throw damaged();
      }
      this.budget.checkTime();
      for (const piece of ready.splice(0)) {
        if ((total += piece.length) > size) throw damaged();
        if (piece.length > 0) yield piece;
      }
    }
    if (total < size) throw damaged();
  }

  /** An XML part, in UTF-8 or UTF-16. */
  *text(name: string): Generator<string> {
    let decoder: TextDecoder | undefined;
    for (const piece of this.pieces(name)) {
      decoder ??= new TextDecoder(utf16Of(piece) ?? 'utf-8');
      yield decoder.decode(piece, { stream: true });
    }
  }

  whole(name: string): Uint8Array {
    const pieces = [...this.pieces(name)];
    const whole = new Uint8Array(this.entries.get(name)!.size);
    pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
    return whole;
  }

  private readDirectory(): void {
    let end = this.bytes.length - 22;
    while (this.long(end) !== 0x06054b50) end--;
    const isZip64 = end >= 20 && this.long(end - 20) === 0x07064b50;
    let at = isZip64 ? this.long(this.long(end - 12) + 48) : this.long(end + 16);
    for (let count = 0; this.long(at) === 0x02014b50; count++) {
      if (count > MOST_PARTS) throw tooComplex();
      const extra = at + 46 + this.short(at + 28);
      const comment = extra + this.short(at + 30);
      let wide = extra;
      while (wide < comment && this.short(wide) !== 1) wide += 4 + this.short(wide + 2);
      const [size = 0, packedSize = 0, offset = 0] = [24, 20, 42]
        .map((field) => this.long(at + field))
        .map((value) => (value === IN_ZIP64 ? this.long((wide += 8) - 4) : value));
      const name = new TextDecoder().decode(this.bytes.subarray(at + 46, extra)).replaceAll('\\', '/');
      const entry = { isLocked: this.short(at + 8) % 2 === 1, method: this.short(at + 10), size, packedSize, offset };
      // Names in an old code page may decode alike, and neither part may be lost.
      const key = name.replace(/^\//, '').toLowerCase();
      this.entries.set(this.has(key) ? `${count}/${key}` : key, entry);
      at = comment + this.short(at + 32);
    }
  }

  private short(at: number): number {
    return this.view.getUint16(at, true);
  }

  private long(at: number): number {
    return this.view.getUint32(at, true);
  }
}
