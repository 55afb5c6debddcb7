import { stat, writeFile } from 'node:fs/promises';
import type { CheckToExport } from '@/lib/documents/check/check';
import { FILE_TYPES, formatOfFileName } from '@/lib/formats/export/formats';
import type { Problem } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';

/** Writes the check in the format that the name ends in. Where it cannot, it says why and gives false. */
export async function writeCheck(
  name: string,
  sources: readonly (string | undefined)[],
  check: CheckToExport,
  words: Words,
): Promise<boolean> {
  const format = formatOfFileName(name);
  if (!format) {
    const extensions = Object.values(FILE_TYPES).map(({ extension }) => `.${extension}`);
    return complain({ code: 'export-unknown-format', values: { name, extensions: extensions.join(', ') } }, words);
  }
  const { exportCheck } = await import('@/lib/documents/check/check');
  return writeBeside(name, sources, async () => (await exportCheck(format, check, words)).content, words);
}

function complain(problem: Problem, words: Words): false {
  console.error(words.problem(problem));
  return false;
}

/** Writes a file, but never over one of those that it was made from. */
export async function writeBeside(
  name: string,
  sources: readonly (string | undefined)[],
  make: () => Promise<Uint8Array>,
  words: Words,
): Promise<boolean> {
  const [target, ...read] = await Promise.all([name, ...sources].map(identityOf));
  if (target && read.includes(target)) return complain({ code: 'export-over-source', values: { name } }, words);
  return writeFile(name, await make()).then(
    () => true,
    (error: Error) =>
      complain({ code: 'export-unwritable', values: { name, reason: error.message.split(',')[0]! } }, words),
  );
}

/** The same under any path or link to the file. */
async function identityOf(path: string | undefined): Promise<string | undefined> {
  const found = path === undefined ? undefined : await stat(path, { bigint: true }).catch(() => undefined);
  return found && `${found.dev}:${found.ino}`;
}
