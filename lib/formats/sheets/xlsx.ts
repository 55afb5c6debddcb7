import { MOST_CELLS, MOST_STYLES, tooManyCells } from '../table/limits';
import type { Archive } from './archive';
import { MOST_SHEETS, type BookSheet } from './book';
import { linksOf } from './links';
import { attribute, isOn, walk } from './markup';
import { DAYS_1900_TO_1904, numberFormat, type NumberFormat } from './number-format';
import { damaged, tooComplex } from './refusals';
import type { Look } from './rich-text';
import { readSheet, type Workbook } from './xlsx-sheet';
import { addLook, XlsxText } from './xlsx-text';

/** The sheets of the workbook whose main part is at `path`. */
export function xlsxSheets(archive: Archive, path: string): BookSheet[] {
  const links = linksOf(archive, path);
  const byId = new Map(links.map((link) => [link.id, link]));
  const partOf = (type: string): string | undefined =>
    [links.find((link) => link.type === type)?.path, path.replace(/[^/]*$/, `${type.toLowerCase()}.xml`)].find(
      (part) => part && archive.has(part),
    );
  const book: Workbook = {
    archive,
    strings: readStrings(archive, partOf('sharedStrings')),
    styles: readStyles(archive, partOf('styles')),
    epochDays: 0,
    uncalculated: false,
  };
  const sheets = new Map<string, BookSheet>();
  walk(archive.text(path), archive.budget, {
    open(name, attributes) {
      if (name === 'workbookPr' && isOn(attributes.date1904)) book.epochDays = DAYS_1900_TO_1904;
      if (name === 'calcPr') book.uncalculated = isOn(attributes.fullCalcOnLoad);
      if (name !== 'sheet') return;
      const link = byId.get(attribute(attributes, 'id') ?? '');
      const hidden = /hidden/i.test(attributes.state ?? '');
      if (!link && hidden) return;
      if (!link || sheets.has(link.path)) throw damaged();
      if (link.type === 'chartsheet') return;
      sheets.set(link.path, { name: attributes.name ?? '', hidden, cells: () => readSheet(book, link.path) });
      if (sheets.size > MOST_SHEETS) throw tooComplex();
    },
  });
  return [...sheets.values()];
}

function readStrings(archive: Archive, path: string | undefined): string[] {
  const strings: string[] = [];
  const text = new XlsxText();
  const close = (name: string): void => {
    if (name !== 'si') return text.close(name);
    if (strings.push(text.take(archive.budget.keepsStrokes)) > MOST_CELLS) throw tooManyCells();
  };
  if (path) walk(archive.text(path), archive.budget, { open: text.open, text: text.text, close });
  return strings;
}

function readStyles(archive: Archive, path: string | undefined): Workbook['styles'] {
  const styles: Workbook['styles'] = [];
  const formats = new Map<number, NumberFormat>();
  const fonts: Look[] = [];
  if (!path) return styles;
  walk(archive.text(path), archive.budget, {
    open(name, attributes) {
      if (name === 'cellStyleXfs' || name === 'dxfs' || name === 'extLst') return 'skip';
      const id = Number(attributes.numFmtId ?? 0);
      if (name === 'numFmt') formats.set(id, numberFormat(id, attributes.formatCode));
      else if (name === 'font') fonts.push({});
      else if (name === 'xf') {
        if (!formats.has(id)) formats.set(id, numberFormat(id, undefined));
        styles.push({ format: formats.get(id)!, ...fonts[Number(attributes.fontId)] });
      } else addLook(fonts.at(-1) ?? {}, name, attributes);
      if (styles.length + fonts.length + formats.size > MOST_STYLES) throw tooComplex();
      return undefined;
    },
  });
  return styles;
}
