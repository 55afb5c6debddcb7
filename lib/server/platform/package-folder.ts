import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Where the package is installed. Webpack fixes `import.meta.url` at build time, so the web app is told by `serve`. */
export function packageFolder(): string {
  if (process.env.BORDERBAND_PACKAGE_DIR) return process.env.BORDERBAND_PACKAGE_DIR;
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}
