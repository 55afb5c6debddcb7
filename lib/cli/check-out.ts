import { stat, writeFile } from 'node:fs/promises';
import type { CheckToExport } from '@/lib/exchange/export';
import { FILE_TYPES, formatOfFileName } from '@/lib/exchange/export/formats';
import type { Problem } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';

/** Writes the check in the format that the name ends in. Where it cannot, it says why and gives false. */
export async function writeCheck(
  name: string,
  sources: readonly (string | undefined)[],
  check: CheckToExport,
  words: Words,
): Promise<boolean> {
  const complain = (problem: Problem): false => {
    console.error(words.problem(problem));
    return false;
  };
  const format = formatOfFileName(name);
  if (!format) {
    const extensions = Object.values(FILE_TYPES).map(({ extension }) => `.${extension}`);
    return complain({ code: 'export-unknown-format', values: { name, extensions: extensions.join(', ') } });
  }
  const [target, ...read] = await Promise.all([name, ...sources].map(identityOf));
  if (target && read.includes(target)) return complain({ code: 'export-over-source', values: { name } });
  const { exportCheck } = await import('@/lib/exchange/export');
  const { content } = await exportCheck(format, check, words);
  return writeFile(name, content).then(
    () => true,
    (error: Error) => complain({ code: 'export-unwritable', values: { name, reason: error.message.split(',')[0]! } }),
  );
}

/** The same under any path or link to the file. */
async function identityOf(path: string | undefined): Promise<string | undefined> {
  const found = path === undefined ? undefined : await stat(path, { bigint: true }).catch(() => undefined);
  return found && `${found.dev}:${found.ino}`;
}
