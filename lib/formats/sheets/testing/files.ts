import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

export const fixture = (name: string): Buffer => readFileSync(`lib/formats/sheets/fixtures/${name}`);

export const zipOf = (parts: Record<string, string>): Uint8Array =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));

export const partsOf = (bytes: Uint8Array): Record<string, string> =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, part]) => [name, strFromU8(part)]));

export const flatOds = (rows: string, before = ''): string =>
  `<office:document office:mimetype="application/vnd.oasis.opendocument.spreadsheet">${before}` +
  `<table:table table:name="Plan">${rows}</table:table></office:document>`;

export const docx = (body: string): Uint8Array =>
  zipOf({ 'word/document.xml': `<w:document><w:body>${body}</w:body></w:document>` });

/** A record of an XLS workbook. Numbers are bytes, and a text is in Latin-1. */
export function record(type: number, ...content: (number | string)[]): Buffer {
  const data = Buffer.concat(
    content.map((each) => (typeof each === 'string' ? Buffer.from(each, 'latin1') : Buffer.of(each))),
  );
  return Buffer.concat([Buffer.of(type & 255, type >> 8, data.length & 255, data.length >> 8), data]);
}

/** A bare workbook stream of one sheet. */
export function biff(version: 5 | 8, globals: Buffer[], cells: Buffer[]): Buffer {
  const [bof, eof] = [record(0x809, 0, version === 5 ? 5 : 6, 0, 0, 0, 0, 0, 0), record(0x0a)];
  const sheet = record(0x85, 0, 0, 0, 0, 0, 0, 1, version === 5 ? 'P' : '\0P');
  sheet.writeUInt32LE(Buffer.concat([bof, ...globals, sheet, eof]).length, 4);
  return Buffer.concat([bof, ...globals, sheet, eof, bof, ...cells, eof]);
}
