import { execFileSync } from 'node:child_process';
import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { quickHash } from '../../lib/server/testing/quick-hash';
import { startWorker } from './command';

// Set-up that every journey needs and none is about. The first start and `user add` have tests of their own.

export const PASSWORD = 'correct horse battery';

let template: Promise<string> | undefined;

async function makeTemplate() {
  const folder = mkdtempSync(join(tmpdir(), 'borderband-e2e-template-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  // A worker makes and migrates the database, and then finds nothing to do.
  const worker = await startWorker({ BORDERBAND_DATA_DIR: join(folder, 'data') });
  const { status, stderr } = await worker.stop();
  if (status !== 0) throw new Error(stderr);
  return join(folder, 'data');
}

/** An empty, migrated data folder, which is quicker to copy than to make. */
export async function copyEmptyDataFolder(to: string) {
  execFileSync('cp', ['-a', await (template ??= makeTemplate()), to]);
}

/** A user with a password and an API token, without the seconds that a command takes to load. */
export async function insertUser(sql, { name, email, party, role, operator }) {
  const [id, token] = [randomUUID(), `bb_${randomBytes(32).toString('base64url')}`];
  const passwordHash = quickHash(PASSWORD);
  if (operator)
    await sql('INSERT INTO "Operator" (id, party, name) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING', [
      id,
      party,
      operator,
    ]);
  await sql(
    `WITH added AS (
       INSERT INTO "User" (id, name, email, party, role, "passwordHash", "createdAt", "operatorId")
       VALUES ($1, $2, $3, $4, $5, $6, now(), (SELECT id FROM "Operator" WHERE party = $4 AND name = $7)) RETURNING id)
     INSERT INTO "Token" (id, "userId", kind, hash, label, "createdAt") SELECT id, id, 'api', $8, 'test', now() FROM added`,
    [id, name, email, party, role, passwordHash, operator ?? null, createHash('sha256').update(token).digest('hex')],
  );
  return { name, email, token, password: PASSWORD };
}
