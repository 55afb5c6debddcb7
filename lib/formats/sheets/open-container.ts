import { decodeText } from '../decode-text';
import { kmlTable } from '../maps/kml-table';
import type { OpenOptions, TableContent } from '../table/table';
import { Archive } from './archive';
import { bookTable } from './book';
import { Budget } from './budget';
import { streamsOf } from './compound-file';
import { documentTable } from './document-table';
import { docxBlocks } from './docx';
import { linksOf } from './links';
import { odsSheets } from './ods';
import { damaged, locked, otherFormat, withinBounds } from './refusals';
import type { Container } from './signatures';
import { xlsSheets } from './xls';
import { xlsxSheets } from './xlsx';

type Opened = TableContent & { format: string };

/** Tells the format by what the container holds, whatever the file is called. */
export function openContainer(container: Container, bytes: Uint8Array, options: OpenOptions): Opened {
  const budget = new Budget(options.asWritten);
  if (container === 'zip') return openArchive(new Archive(bytes, budget), options);
  return withinBounds(() => {
    const stream = container === 'biff' ? bytes : workbookIn(bytes);
    return { format: 'xls', ...bookTable(xlsSheets(stream, budget, options.encoding), options) };
  });
}

function workbookIn(bytes: Uint8Array): Uint8Array {
  const streams = streamsOf(bytes);
  if (streams.has('encryptedpackage')) throw locked();
  const workbook = streams.get('workbook') ?? streams.get('book');
  if (!workbook) throw otherFormat(streams.has('worddocument') ? 'doc' : 'office');
  return workbook();
}

function openArchive(archive: Archive, options: OpenOptions): Opened {
  const { budget, names } = archive;
  const stated = linksOf(archive, '').find(({ type }) => type === 'officeDocument')?.path;
  const main = [stated, 'xl/workbook.xml', 'word/document.xml', 'xl/workbook.bin'].find(
    (path) => path && archive.has(path),
  );
  if (main?.endsWith('.bin')) throw otherFormat('xlsb');
  if (main) {
    const root = rootOf(archive, main);
    if (root === 'document') return { format: 'docx', ...documentTable(docxBlocks(archive, main), budget, options) };
    if (root === 'presentation') throw otherFormat('office');
    return { format: 'xlsx', ...bookTable(xlsxSheets(archive, main), options) };
  }
  if (archive.has('content.xml') || archive.has('encrypted-package')) {
    const manifest = 'meta-inf/manifest.xml';
    if (archive.has(manifest) && [...archive.text(manifest)].join('').includes('encryption-data')) throw locked();
    const type = archive.has('mimetype') ? [...archive.text('mimetype')].join('') : 'spreadsheet';
    if (!type.includes('spreadsheet')) throw otherFormat(type.includes('.text') ? 'odt' : 'office');
    const parts = ['settings.xml', 'styles.xml', 'content.xml'].filter((part) => archive.has(part));
    const texts = parts.map((part) => archive.text(part));
    return { format: 'ods', ...bookTable(odsSheets(texts, budget), options) };
  }
  // macOS packs a shadow of each file beside it.
  const maps = names.filter((name) => name.endsWith('.kml') && !/(^|\/)\._/.test(name));
  if (maps.length > 0) {
    const files = maps.map((name) => decodeText(archive.whole(name), name, options.encoding));
    const unsure = files.find(({ encodingUnsure }) => encodingUnsure);
    const content = kmlTable(
      files.map(({ text }) => text),
      budget,
      options,
      maps,
    );
    return { format: 'kmz', ...(unsure && { encoding: unsure.encoding, encodingUnsure: true }), ...content };
  }
  throw stated || names.some((name) => /^(xl|word)\//.test(name)) ? damaged() : otherFormat('archive');
}

function rootOf(archive: Archive, path: string): string | undefined {
  const [head = ''] = archive.text(path);
  return /<(?:[\w-]+:)?(\w+)/.exec(head)?.[1];
}
