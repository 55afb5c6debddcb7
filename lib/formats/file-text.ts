import { isContainerName, listContainer, readContained } from './asice/container';
import { decodeText } from './decode-text';
import { Archive } from './sheets/archive';
import { linesOf } from './sheets/blocks';
import { Budget } from './sheets/budget';
import { docxBlocks } from './sheets/docx';
import { openTable } from './table/open-table';
import { textOf } from './table/table';

export const MOST_LETTERS = 500_000;
const LONGEST_CONTAINER_MS = 30_000;
const WORD_DOCUMENT = 'word/document.xml';

const startsWith = (bytes: Uint8Array, signature: RegExp): boolean =>
  signature.test(String.fromCharCode(...bytes.subarray(0, 8)));
const isPdf = (bytes: Uint8Array): boolean => startsWith(bytes, /^\s*%PDF/);

/** Its text, if it has any, has to be unpacked first. */
export const isPacked = (bytes: Uint8Array): boolean => isPdf(bytes) || startsWith(bytes, /^(PK|ÐÏ)/);

/** Empty for a picture or the like. Where two code pages read as well, it gives both readings. */
export function plainTextOf(bytes: Uint8Array): string {
  let text: string;
  try {
    const decoded = decodeText(bytes, '');
    text = decoded.text.slice(0, MOST_LETTERS);
    if (decoded.encodingUnsure) text += `\n${decodeText(bytes, '', 'windows-1251').text.slice(0, MOST_LETTERS)}`;
  } catch {
    // A few damaged bytes hide none of the other words.
    text = new TextDecoder().decode(bytes.subarray(0, MOST_LETTERS));
  }
  if (text.includes('\0')) return '';
  return /^\s*<(!doctype html|html|\?xml)/i.test(text) ? text.replace(/<[^<>]*>/g, ' ') : text;
}

/** The words of a file, to search it by. Throws where it cannot be read. */
export async function textOfFile(
  name: string,
  bytes: Uint8Array,
  readPdf: (bytes: Uint8Array) => Promise<string>,
  isContained = false,
): Promise<string> {
  if (!isPacked(bytes)) return plainTextOf(bytes);
  if (isPdf(bytes)) return readPdf(bytes);
  if (isContainerName(name) && !isContained) return textOfContainer(bytes, readPdf);
  const archive = startsWith(bytes, /^PK/) ? new Archive(bytes, new Budget()) : undefined;
  // A letter need hold no table.
  if (archive?.has(WORD_DOCUMENT)) {
    const { blocks, notes = [] } = docxBlocks(archive, WORD_DOCUMENT);
    return [...blocks.flatMap(linesOf), ...notes].join('\n').slice(0, MOST_LETTERS);
  }
  const { headings, rows } = await openTable(bytes, name, { asWritten: true });
  const lines = rows.map(({ cells }) => [...new Set(Array.from(cells, textOf))].join(' '));
  return [...headings, ...lines].join('\n').slice(0, MOST_LETTERS);
}

async function textOfContainer(bytes: Uint8Array, readPdf: (bytes: Uint8Array) => Promise<string>): Promise<string> {
  const { documents } = listContainer(bytes);
  const endMs = performance.now() + LONGEST_CONTAINER_MS;
  let text = documents.map(({ name }) => name).join('\n');
  for (const [place, { name }] of documents.entries()) {
    if (text.length >= MOST_LETTERS || performance.now() > endMs) break;
    const read = async (): Promise<string> => textOfFile(name, readContained(bytes, place).content, readPdf, true);
    // It is still found by its name, and the others by their text.
    text += `\n${await read().catch(() => '')}`;
  }
  return text.slice(0, MOST_LETTERS);
}
