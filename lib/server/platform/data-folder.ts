import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '@/lib/i18n/problem';
import { causeOf, codeOf } from './errors';

/** Makes the folder for this user alone. One that already holds files keeps the mode that its owner gave it. */
export function prepareDataFolder(folder: string): void {
  try {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    fs.accessSync(folder, fs.constants.R_OK | fs.constants.W_OK | fs.constants.X_OK);
    const isOurs = fs.statSync(folder).uid === process.getuid?.();
    if (isOurs && fs.readdirSync(folder).length === 0) fs.chmodSync(folder, 0o700);
  } catch (error) {
    throw new Refusal('invalid', { code: 'data-folder-unusable', values: { folder, cause: causeOf(error) } });
  }
}

/** A random value that is made once and kept in the data folder. Processes that race all get the same one. */
export function keptSecret(folder: string, name: string): string {
  const file = join(folder, name);
  if (!fs.existsSync(file)) {
    prepareDataFolder(folder);
    const draft = `${file}.${randomBytes(6).toString('hex')}`;
    fs.writeFileSync(draft, randomBytes(32).toString('hex'), { mode: 0o600, flush: true });
    try {
      // Unlike a rename, a link never replaces what another process has just put there.
      fs.linkSync(draft, file);
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    } finally {
      fs.rmSync(draft);
    }
  }
  return fs.readFileSync(file, 'utf8').trim();
}
