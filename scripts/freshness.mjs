import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.mjs';

const SOURCE_FOLDERS = ['app', 'emails', 'lib', 'prisma', 'public', 'scripts'];
const TOP_LEVEL_SOURCE = /^(package(-lock)?\.json|tsconfig\.json|(next|postcss)\.config\.mjs|(?!next-env).*\.ts)$/;
const NOT_BUILT_FROM = /\.test\.tsx?$|(^|[\\/])(testing|fixtures|generated|trials)[\\/]/;
const OUTPUTS = ['dist/cli/borderband.js', '.next/BUILD_ID', 'lib/server/database/generated/client.ts'];
const STAMP = join(ROOT, 'dist/sources.sha256');

const exists = (path) => existsSync(join(ROOT, path));
const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));

/** Whether npm has finished installing the versions that the lock file names. */
export function isInstalled() {
  if (!exists('node_modules/.package-lock.json')) return false;
  const installed = readJson('node_modules/.package-lock.json').packages;
  return Object.entries(readJson('package-lock.json').packages).every(([path, wanted]) =>
    path in installed ? installed[path].version === wanted.version : path === '' || wanted.optional,
  );
}

/** By content, since a checkout or a copy changes files' times without changing the files. */
export function sourcesDigest() {
  const nested = SOURCE_FOLDERS.filter(exists).flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((path) => join(folder, path)),
  );
  const hash = createHash('sha256');
  for (const path of [...readdirSync(ROOT).filter((name) => TOP_LEVEL_SOURCE.test(name)), ...nested].sort()) {
    if (NOT_BUILT_FROM.test(path) || !statSync(join(ROOT, path)).isFile()) continue;
    hash.update(`${path}\0`).update(readFileSync(join(ROOT, path)));
  }
  return hash.digest('hex');
}

export function isBuilt() {
  return OUTPUTS.every(exists) && existsSync(STAMP) && readFileSync(STAMP, 'utf8') === sourcesDigest();
}

export function forgetBuild() {
  rmSync(STAMP, { force: true });
}

export function recordBuild(digest) {
  writeFileSync(STAMP, digest);
}
