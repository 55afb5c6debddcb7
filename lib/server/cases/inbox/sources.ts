import type { AnswerSource } from '@/lib/formats/answers';
import { openRows } from '@/lib/formats/answers/open-rows';
import { bodyTable } from '@/lib/formats/answers/body-table';
import { isContainerName, listContainer, readContained } from '@/lib/formats/asice/container';
import { isRefusal, type Problem } from '@/lib/i18n/problem';
import { readBlob, type NewFile } from '../../files/blobs';
import { BYTES_PER_MB } from '../../files/limits';
import { LARGEST_MESSAGE_MB, type Content } from './stored';

export interface Parts {
  text: string;
  html?: string;
  attachments: NewFile[];
}

export interface Sources {
  /** Those that open as a table or a text. */
  files: AnswerSource[];
  body: AnswerSource;
  /** The names of all files, and what the open ones say. */
  texts: string[];
  /** The files that were not looked into, and why. */
  remarks: Problem[];
}

const MOST_FILES = 40;

export async function withFiles({ text, html, attachments }: Content): Promise<Parts> {
  const files = [];
  for (const { name, contentType, sha256 } of attachments)
    files.push({ name, contentType, content: await readBlob(sha256) });
  return { text, html, attachments: files };
}

export async function openSources(parts: Parts): Promise<Sources> {
  const sources: Sources = { files: [], body: bodyTable(parts), texts: [], remarks: [] };
  let [filesLeft, bytesLeft] = [MOST_FILES, LARGEST_MESSAGE_MB * BYTES_PER_MB];

  async function open(name: string, sizeBytes: number, read: () => Uint8Array, isContainer = false): Promise<void> {
    sources.texts.push(name);
    if (filesLeft <= 0 || sizeBytes > bytesLeft) return void sources.remarks.push(notOpened(name));
    filesLeft -= 1;
    try {
      const bytes = read();
      if (isContainer) {
        for (const [place, each] of listContainer(bytes).documents.entries())
          await open(each.name, each.sizeBytes, () => readContained(bytes, place).content);
        return;
      }
      bytesLeft -= sizeBytes;
      const rows = await openRows({ name, bytes }, () => false);
      sources.texts.push(rows.map(({ cells }) => cells.join('\t')).join('\n'));
      sources.files.push({ name, bytes });
    } catch (error) {
      if (!isRefusal(error)) throw error;
      sources.remarks.push(notOpened(name));
    }
  }

  for (const { name, contentType, content } of parts.attachments) {
    // A logo under the signature is no document.
    if (contentType.startsWith('image/')) sources.texts.push(name);
    else await open(name, content.length, () => content, isContainerName(name) || contentType.includes('asic-e'));
  }
  return sources;
}

const notOpened = (name: string): Problem => ({ code: 'inbox-file-not-read', values: { name } });
