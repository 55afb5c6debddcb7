import { jsonTable } from './json-table';
import type { OpenOptions, TableContent } from './table';
import { textTable } from './text-table';

export interface Source {
  bytes: Uint8Array;
  fileName: string;
  text: string;
  options: OpenOptions;
}

export interface Format {
  name: string;
  matches: (source: Source) => boolean;
  open: (source: Source) => Opened | Promise<Opened>;
}

/** A reader of several formats names the one that it found. */
export type Opened = TableContent & { format?: string };

const MARKUP =
  /^\s*<(\?xml|!doctype|!--|([\w-]{1,20}:)?(kml|workbook|document|html|head|body|meta|table|style|link|title|div|p|h\d|br|center|font|b|span|script)[\s/>])|^[^<,;\t]{0,300}<table[\s>]/i;

/** Told apart by content: the first that matches reads the file. What plain text does not need is loaded on demand. */
export const FORMATS: Format[] = [
  {
    name: 'itu',
    matches: ({ text }) => /^[ \t]*<(HEAD|NOTICE)>\s*(t_\w+[ \t]*=|<\/HEAD>\s*<NOTICE>)/im.test(text.slice(0, 4096)),
    open: async (source) => (await import('../itu/notice-table')).noticeTable(source),
  },
  {
    name: 'markup',
    matches: ({ text }) => MARKUP.test(text.slice(0, 4096)),
    open: async ({ text, options }) => (await import('../sheets/open-markup')).openMarkup(text, options),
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
