import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import type { NewFile } from '../files/blobs';
import { line, parseInput } from '../platform/input';

export type LibraryFile = Pick<NewFile, 'name' | 'content'>;

export const MOST_FILES = 200;

/** At least one file, each with a name that can be stored. */
export function checkFiles(files: readonly LibraryFile[]): void {
  if (files.length > MOST_FILES)
    throw new Refusal('too-large', { code: 'too-many', field: 'files', values: { maximum: MOST_FILES } });
  parseInput(z.object({ files: z.array(line(255)).min(1) }), { files: files.map(({ name }) => name) });
}

export function isId(id: string): boolean {
  return z.uuid().safeParse(id).success;
}
