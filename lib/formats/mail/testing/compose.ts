import { burn, type Entry } from '@kenjiuno/msgreader/lib/Burner.js';

type Headers = Record<string, string>;

/** Text in a one-byte character set, as a string with one character to the byte. */
export function inCharset(text: string, charset: string): string {
  if (charset === 'utf-8') return Buffer.from(text).toString('latin1');
  const characters = new TextDecoder(charset).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return text.replace(/[^]/g, (character) => String.fromCharCode(characters.indexOf(character)));
}

export const part = (headers: Headers, body: string): string =>
  `${Object.entries(headers)
    .map(([name, value]) => `${name}: ${value}\n`)
    .join('')}\n${body}`;

export const mail = (headers: Headers, body: string): string =>
  part({ From: 'Anna <anna@ru.example>', To: 'desk@lv.example', Subject: 'Request', ...headers }, body);

export const multipart = (headers: Headers, parts: string[], type = 'mixed'): string =>
  mail(
    { ...headers, 'Content-Type': `multipart/${type}; boundary=edge` },
    `${parts.map((one) => `--edge\n${one}\n`).join('')}--edge--\n`,
  );

export interface Storage {
  [name: string]: Uint8Array | Storage;
}

/** An Outlook file. A name of eight hexadecimal digits is a property's tag. */
export function outlookFile(root: Storage): Buffer {
  const entries: Entry[] = [];
  function add(name: string, value: Uint8Array | Storage, type: number): number {
    const entry: Entry = { name: name.replace(/^[\dA-F]{8}$/, '__substg1.0_$&'), type, length: 0 };
    const index = entries.push(entry) - 1;
    if (value instanceof Uint8Array)
      Object.assign(entry, { type: 2, length: value.length, binaryProvider: () => new Uint8Array(value) });
    else entry.children = Object.entries(value).map(([child, held]) => add(child, held, 1));
    return index;
  }
  add('Root Entry', root, 5);
  return Buffer.from(burn(entries));
}
