const encoder = new TextEncoder();
/** More than the longest number that JSON has. */
const NUMBER_BYTES = 32;

export const bytesOf = (text: string): Uint8Array => encoder.encode(text);

/** Collects JSON as UTF-8, which spares building a long text and encoding it afterwards. */
export class ByteWriter {
  length = 0;
  private buffer = new Uint8Array(2 ** 16);

  bytes(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  character(code: number): void {
    this.reserve(1);
    this.buffer[this.length++] = code;
  }

  overwrite(at: number, code: number): void {
    this.buffer[at] = code;
  }

  number(value: number | null): void {
    this.reserve(NUMBER_BYTES);
    const text = value !== null && Number.isFinite(value) ? `${value}` : 'null';
    const { buffer, length } = this;
    for (let index = 0; index < text.length; index++) buffer[length + index] = text.charCodeAt(index);
    this.length += text.length;
  }

  value(value: unknown): void {
    const text = JSON.stringify(value);
    this.reserve(3 * text.length);
    const { buffer, length } = this;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 0x7f) return this.bytes(bytesOf(text));
      buffer[length + index] = code;
    }
    this.length += text.length;
  }

  /** What was written since the last call. It is overwritten by what is written next. */
  take(): Uint8Array {
    const written = this.buffer.subarray(0, this.length);
    this.length = 0;
    return written;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.buffer);
    this.buffer = larger;
  }
}
