import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageFolder } from '../platform/package-folder';
import { leaseEmbedded } from './embedded';
import { migrationsFolder, readMigrations } from './migrations';
import { migrationList, NO_FILTERS, withSchemaEngine } from './schema-engine';

/**
 * The SQL that the migrations lack to match the schema. It replays them in the given database, which must be empty.
 * Prisma compares neither triggers nor functions, so those written by hand stay.
 */
export async function missingSql(scratchUrl: string): Promise<string | undefined> {
  const folder = join(packageFolder(), 'prisma/schema');
  const files = readdirSync(folder).map((path) => ({ path, content: readFileSync(join(folder, path), 'utf8') }));
  const { exitCode, stdout } = await withSchemaEngine(scratchUrl, (engine) =>
    engine.diff({
      from: { tag: 'migrations', ...migrationList(readMigrations()) },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: NO_FILTERS,
    }),
  );
  return exitCode === 0 ? undefined : (stdout ?? undefined);
}

/** Writes the next migration and returns its file, unless the schema needs none. */
export async function writeMigration(name: string): Promise<string | undefined> {
  const scratch = mkdtempSync(join(tmpdir(), 'borderband-scratch-'));
  const lease = await leaseEmbedded(scratch);
  try {
    const sql = await missingSql(lease.url);
    if (!sql) return undefined;
    const stamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
    const folder = join(migrationsFolder(), `${stamp}_${name}`);
    mkdirSync(folder);
    writeFileSync(join(folder, 'migration.sql'), sql);
    return join(folder, 'migration.sql');
  } finally {
    await lease.release();
    rmSync(scratch, { recursive: true, force: true });
  }
}
