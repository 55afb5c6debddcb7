import { existsSync, realpathSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join } from 'node:path';
import { packageFolder } from '../platform/package-folder';

/** A data folder opens only under the major version that made it, so no other is ever taken. */
export const POSTGRES_MAJOR = 17;

/**
 * Folders that hold `bin/postgres` from a distribution, best first: on the PATH, Debian's, and conda-forge's that
 * `scripts/postgres.mjs` put in a checkout. Their versions are not yet known.
 */
export function installedPostgresFolders(searchPath: string = process.env.PATH ?? ''): string[] {
  const programs = [
    ...searchPath.split(delimiter).filter(isAbsolute),
    `/usr/lib/postgresql/${POSTGRES_MAJOR}/bin`,
    join(packageFolder(), 'node_modules/.cache/postgres/bin'),
  ].map((folder) => join(folder, 'postgres'));
  return [...new Set(programs.filter(existsSync).map((program) => dirname(dirname(realpathSync(program)))))];
}
