import { jsonTable } from './json-table';
import type { OpenOptions, TableContent } from './table';
import { textTable } from './text-table';

export interface Source {
  bytes: Uint8Array;
  fileName: string;
  /** Decoded; empty for a ZIP archive. */
  text: string;
  isZip: boolean;
  options: OpenOptions;
}

export interface Format {
  name: string;
  matches: (source: Source) => boolean;
  open: (source: Source) => TableContent | Promise<TableContent>;
}

/** Told apart by content: the first that matches reads the file. What plain text does not need is loaded on demand. */
export const FORMATS: Format[] = [
  {
    name: 'xlsx',
    matches: ({ isZip }) => isZip,
    open: async ({ bytes, options }) => (await import('./xlsx-table')).xlsxTable(bytes, options),
  },
  {
    name: 'json',
    matches: ({ text }) => /^\s*(\{|\[\s*([[{"\]\d]|null|$))/.test(text),
    open: ({ text }) => jsonTable(text),
  },
  { name: 'text', matches: () => true, open: ({ text, options }) => textTable(text, options) },
];
