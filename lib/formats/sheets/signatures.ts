import { otherFormat, type OtherFormat } from './refusals';

export type Container = 'zip' | 'compound' | 'biff';

const CONTAINERS: [Container, string][] = [
  ['zip', 'PK\x03\x04'],
  ['compound', '\xd0\xcf\x11\xe0'],
  ['biff', '\x09\x08\x08\x00'],
  ['biff', '\x09\x08\x10\x00'],
];
const NOT_READ: [OtherFormat, string[]][] = [
  ['pdf', ['%PDF']],
  ['rtf', ['{\\rtf']],
  ['mhtml', ['MIME-Version:']],
  ['oldExcel', ['\x09\x00\x04\x00', '\x09\x02\x06\x00', '\x09\x04\x06\x00']],
  ['archive', ['Rar!\x1a', '7z\xbc\xaf', '\x1f\x8b', '\xfd7zXZ', 'BZh91AY', 'PK\x05\x06', 'PK\x07\x08']],
];

/** What the first bytes show; nothing for a text. Refuses, by its name, a format that is not read. */
export function containerOf(bytes: Uint8Array): Container | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  const [other] = NOT_READ.find(([, signatures]) => signatures.some((each) => start.startsWith(each))) ?? [];
  if (other) throw otherFormat(other);
  return CONTAINERS.find(([, signature]) => start.startsWith(signature))?.[0];
}
