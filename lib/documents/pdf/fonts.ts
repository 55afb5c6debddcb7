import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Font, GlyphRun } from 'fontkit';

/** DejaVu has the Latvian and Cyrillic letters that a PDF reader's built-in fonts lack. */
const FILES = { regular: 'DejaVuSansCondensed', bold: 'DejaVuSansCondensed-Bold', fixed: 'DejaVuSansMono' };
export type Face = keyof typeof FILES;

const MOST_WORDS_KEPT = 2000;

let parsed: Record<Face, Font> | undefined;

/** Parsed once for all documents, since reading a font's tables costs more than writing a letter. */
export async function fonts(): Promise<Record<Face, unknown>> {
  const { create } = await import('fontkit');
  const open = (face: Face): Font => keepingLayouts(create(read(face)) as Font);
  return (parsed ??= { regular: open('regular'), bold: open('bold'), fixed: open('fixed') });
}

/** Shaping its words is half the cost of a letter, and letters share most of theirs. */
function keepingLayouts(font: Font): Font {
  const layout = font.layout.bind(font);
  const runs = new Map<string, GlyphRun>();
  font.layout = (text: string, features?: unknown) => {
    if (features) return layout(text, features as string[]);
    if (runs.size >= MOST_WORDS_KEPT) runs.clear();
    const run = runs.get(text) ?? layout(text);
    runs.set(text, run);
    // PDFKit scales the positions in place.
    return Object.create(run, { positions: { value: run.positions.map((position) => ({ ...position })) } });
  };
  return font;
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
