import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** DejaVu has the Latvian and Cyrillic letters that a PDF reader's built-in fonts lack. */
const FILES = { regular: 'DejaVuSansCondensed', bold: 'DejaVuSansCondensed-Bold', fixed: 'DejaVuSansMono' };
export type Face = keyof typeof FILES;

let parsed: Record<Face, unknown> | undefined;

/** Parsed once for all documents, since reading a font's tables costs more than writing a letter. */
export async function fonts(): Promise<Record<Face, unknown>> {
  const { create } = await import('fontkit');
  return (parsed ??= { regular: create(read('regular')), bold: create(read('bold')), fixed: create(read('fixed')) });
}

function read(face: Face): Buffer {
  // Webpack fixes `import.meta.url` at build time and rewrites an imported `createRequire`, and either would lose
  // the fonts of a package installed elsewhere. `serve` tells the web app where it is.
  const folder = process.env.BORDERBAND_PACKAGE_DIR;
  const packages = process
    .getBuiltinModule('node:module')
    .createRequire(folder ? join(folder, 'package.json') : import.meta.url);
  return readFileSync(packages.resolve(`dejavu-fonts-ttf/ttf/${FILES[face]}.ttf`));
}
