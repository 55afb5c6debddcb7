import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runTool } from './run.mjs';

export function generateClient() {
  runTool('prisma/build/index.js', ['generate', '--no-hints', '--schema', 'prisma/schema'], {
    // Generating never runs the native engine, but Prisma downloads it unless this names a file that exists.
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: '1',
  });
}

/** Bundles TypeScript for plain Node. Each `import()` becomes a file of its own, loaded only when it is reached. */
export async function bundle(entryPoints, outdir) {
  const { build } = await import('esbuild');
  rmSync(join(ROOT, outdir), { recursive: true, force: true });
  await build({
    absWorkingDir: ROOT,
    entryPoints,
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    logLevel: 'warning',
  });
}

export async function buildCommandLine() {
  await bundle({ borderband: 'lib/cli/main.ts' }, 'dist/cli');
  chmodSync(join(ROOT, 'dist/cli/borderband.js'), 0o755);
}

export function buildWebApp() {
  // Turbopack leaves symbolic links in its output, which a tarball does not carry.
  runTool('next/dist/bin/next', ['build', '--webpack'], { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' });
}
