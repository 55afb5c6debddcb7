import { Refusal } from '@/lib/i18n/problem';
import { zipEntries, type ZipEntry } from './zip-entries';

export const LARGEST_DOCUMENT_MB = 50;
export const MOST_DOCUMENTS = 200;

export interface Container {
  /** A document is asked for by its place in this list, since two may bear one name. */
  documents: { name: string; sizeBytes: number; isTooLarge: boolean }[];
  /** Counted, and never checked. */
  signatureFiles: number;
}

export const isContainerName = (name: string): boolean => /\.(edoc|asice|sce)$/i.test(name);

const unreadable = (): Refusal => new Refusal('invalid', { code: 'container-unreadable' });
const isSignature = ({ name }: ZipEntry): boolean => /^META-INF\/[^/]*signature[^/]*\.(xml|p7s)$/i.test(name);
const isTooLarge = ({ sizeBytes }: ZipEntry): boolean => sizeBytes > LARGEST_DOCUMENT_MB * 2 ** 20;

function orUnreadable<Result>(read: () => Result): Result {
  try {
    return read();
  } catch {
    throw unreadable();
  }
}

function open(bytes: Uint8Array): { documents: ZipEntry[]; signatureFiles: number } {
  const entries = orUnreadable(() => zipEntries(bytes));
  if (!entries.some(({ name }) => name === 'mimetype' || name.startsWith('META-INF/'))) throw unreadable();
  const documents = entries.filter(({ name }) => !/^mimetype$|^META-INF\/|\/$/.test(name));
  if (documents.length > MOST_DOCUMENTS)
    throw new Refusal('too-large', { code: 'container-too-many', values: { most: MOST_DOCUMENTS } });
  return { documents, signatureFiles: entries.filter(isSignature).length };
}

/** What an ASiC-E container (.edoc, .asice) holds. It unpacks nothing. Throws a Refusal if it cannot be listed. */
export function listContainer(bytes: Uint8Array): Container {
  const { documents, signatureFiles } = open(bytes);
  return {
    documents: documents.map((each) => ({
      // A mark that turns the text round could make a program look like a PDF.
      name: each.name.replace(/[\p{Cc}\p{Cf}]/gu, '_'),
      sizeBytes: each.sizeBytes,
      isTooLarge: isTooLarge(each),
    })),
    signatureFiles,
  };
}

/** The document at this place of the list, counted from 0. */
export function readContained(
  bytes: Uint8Array,
  place: number,
): { name: string; contentType: string; content: Uint8Array } {
  const entry = open(bytes).documents[place];
  if (!entry) throw new Refusal('not-found', { code: 'not-found' });
  if (isTooLarge(entry))
    throw new Refusal('too-large', { code: 'too-large', values: { limitMb: LARGEST_DOCUMENT_MB } });
  const name = entry.name.slice(entry.name.lastIndexOf('/') + 1);
  const contentType = /\.pdf$/i.test(name) ? 'application/pdf' : 'application/octet-stream';
  return { name, contentType, content: orUnreadable(entry.read) };
}
