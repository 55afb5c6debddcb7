import { randomBytes } from 'node:crypto';
import { createWriteStream, existsSync } from 'node:fs';
import { open, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { constants, createGzip } from 'node:zlib';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { isRefusal, Refusal } from '@/lib/i18n/problem';
import { VERSION } from '@/lib/version';
import { finishedMigrations } from '../database/migrations';
import { now } from '../platform/clock';
import { causeOf } from '../platform/errors';
import { COPY_SETTINGS, copyTarget, listTables } from './catalogue';
import { FIRST_LINE, toFrames, type Header, type Part } from './format';
import { formatOf, inspectBackup } from './read-backup';

/**
 * Writes one snapshot of the database, which takes the name `file` only once it is on disk and has been read back.
 * The caller keeps migrations out meanwhile, and closes `client` after a failure.
 */
export async function writeBackup(client: pg.Client, file: string): Promise<Header> {
  const draft = `${file}.${randomBytes(6).toString('hex')}.partial`;
  try {
    await requireReplaceable(file);
    await writeFile(draft, FIRST_LINE, { mode: 0o600, flag: 'wx' });
    await pipeline(
      toFrames(snapshot(client)),
      createGzip({ level: constants.Z_BEST_SPEED }),
      createWriteStream(draft, { flags: 'a', flush: true }),
    );
    const header = await inspectBackup(draft);
    await rename(draft, file);
    await flushFolder(dirname(file));
    return header;
  } catch (error) {
    if (existsSync(draft)) await rm(draft);
    if (isRefusal(error)) throw error;
    throw new Refusal('conflict', { code: 'backup-failed', values: { file, cause: causeOf(error) } });
  }
}

async function requireReplaceable(file: string): Promise<void> {
  if (!existsSync(file)) return;
  const found = await stat(file);
  if (found.isFile() && (found.size === 0 || (await formatOf(file)))) return;
  throw new Refusal('conflict', { code: 'backup-would-overwrite', values: { file } });
}

async function* snapshot(client: pg.Client): AsyncGenerator<Part> {
  const takenAt = now().toISOString();
  await client.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${COPY_SETTINGS}`);
  const migrations = await finishedMigrations(client);
  if (migrations.length === 0) throw new Refusal('not-found', { code: 'no-installation' });
  // Sequences stand outside the snapshot. Read after it began, they are never behind its rows.
  const { rows: sequences } = await client.query<Header['sequences'][number]>(`
    SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
    WHERE schemaname = current_schema() AND last_value IS NOT NULL`);
  yield { header: { version: VERSION, takenAt, migrations, sequences } };
  for (const table of await listTables(client)) {
    yield { table };
    const chunks: AsyncIterable<Buffer> = client.query(copyTo(`COPY ${copyTarget(table)} TO STDOUT`));
    for await (const rows of chunks) yield { rows };
  }
  await client.query('COMMIT');
}

/** A new name survives a power cut only once its folder is flushed, which Windows neither needs nor allows. */
async function flushFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(folder);
  await handle.sync().finally(() => handle.close());
}
