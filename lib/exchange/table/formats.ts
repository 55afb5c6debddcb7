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
    name: 'itu',
    matches: ({ text }) => /^[ \t]*<(HEAD|NOTICE)>\s*(t_\w+[ \t]*=|<\/HEAD>\s*<NOTICE>)/im.test(text.slice(0, 4096)),
    open: async (source) => (await import('../itu/notice-table')).noticeTable(source),
  },
  {
    name: 'kml',
    matches: ({ text }) => /^\s*</.test(text) && /<(\w{1,20}:)?kml[\s>]/.test(text.slice(0, 4096)),
    open: async ({ text }) => (await import('../maps/kml-table')).kmlTable(text),
  },
  {
    name: 'geojson',
    matches: ({ text }) => /^\s*\{/.test(text) && /"type"\s*:\s*"Feature(Collection)?"/.test(text),
    open: async ({ text }) => (await import('../maps/geojson-table')).geoJsonTable(text),
  },
  {
    name: 'json',
    matches: ({ text }) => /^\s*(\{|\[\s*([[{"\]\d]|null|$))/.test(text),
    open: ({ text }) => jsonTable(text),
  },
  { name: 'text', matches: () => true, open: ({ text, options }) => textTable(text, options) },
];
