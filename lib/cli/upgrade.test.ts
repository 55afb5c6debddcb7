import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { checkBackup } from '@/lib/server/backup/restore-backup';
import { contentsOf, sql } from '@/lib/server/backup/testing/backups';
import { connect, LOCKS } from '@/lib/server/database/connection';
import { leaseEmbedded } from '@/lib/server/database/embedded';
import { finishedMigrations, readMigrations } from '@/lib/server/database/migrations';
import { released, releasedDatabase, releasedFile } from '@/lib/server/testing/release';
import { bundle } from '../../scripts/steps.mjs';

beforeAll(() => bundle({ borderband: 'lib/cli/main.ts' }, 'dist/upgrade-test'));

function borderband(args, env = {}) {
  const options = { env: { ...process.env, BORDERBAND_LANGUAGE: 'en', ...env } };
  return promisify(execFile)(process.execPath, ['dist/upgrade-test/borderband.js', ...args], options);
}

/** The commands and flags that a page of help lists, each with the place for its value. */
const listedIn = (help) => (help.match(/^ {2}\S+( \S+)*/gm) ?? []).map((line) => line.replace(' [options]', ''));

it.each(Object.entries(released.help))('`borderband %s` has all that the release listed', async (command, then) => {
  const { stdout } = await borderband([...command.split(' ').filter(Boolean), '--help']);
  expect(listedIn(then)).toContain('  -h, --help');
  expect(listedIn(stdout)).toEqual(expect.arrayContaining(listedIn(then)));
});

it("verifies the release's dossier", async () => {
  expect((await borderband(['verify', releasedFile('LVA-2026-0001-dossier.zip')])).stdout).toContain('LVA-2026-0001');
});

it("a kill in the middle of the upgrade leaves the release's data folder as it was", { timeout: 120_000 }, async () => {
  const folder = mkdtempSync(join(tmpdir(), 'borderband-upgrade-'));
  const lease = await leaseEmbedded(folder);
  const reader = await connect(await releasedDatabase(lease.url));
  onTestFinished(async () => {
    await reader.end();
    await lease.release();
    rmSync(folder, { recursive: true });
  });
  const [before, applied] = [await contentsOf(lease.url), await finishedMigrations(reader)];
  const start = () =>
    borderband(['party', 'set', 'RUS', '--email', 'new@example.org'], {
      BORDERBAND_DATA_DIR: folder,
      BORDERBAND_BACKUP_DIR: join(folder, 'backups'),
      BORDERBAND_PARTIES: 'LVA',
    });

  // This stops it when one old log has been dropped and the next has been copied.
  await reader.query('BEGIN; SELECT 1 FROM "InterferenceEvent"');
  const killed = start();
  const waiting = `SELECT 1 FROM pg_locks WHERE NOT granted AND relation = '"InterferenceEvent"'::regclass`;
  await expect.poll(() => sql(lease.url, waiting), { timeout: 60_000 }).toHaveLength(1);
  killed.child.kill('SIGKILL');
  await expect(killed).rejects.toMatchObject({ signal: 'SIGKILL' });
  await reader.query('COMMIT');

  await reader.query(`BEGIN; SELECT pg_advisory_xact_lock(${LOCKS.migrating}); COMMIT`);
  expect(await contentsOf(lease.url)).toEqual(before);
  expect(await finishedMigrations(reader)).toEqual(applied);
  const names = readMigrations().map(({ name }) => name);
  const backup = await checkBackup(join(folder, 'backups', `before-${names[applied.length]}.backup`));
  expect(backup.header.migrations).toEqual(applied);

  await Promise.all([start(), start()]);
  expect(await finishedMigrations(reader)).toEqual(names);
  const acts = `SELECT 1 FROM "Act" JOIN "Case" ON "Case".id = "caseId" WHERE kind <> 'application'`;
  expect(await sql(lease.url, acts)).toHaveLength(
    [before.Act, before.PreliminaryAct, before.InterferenceEvent].flat().length,
  );
});
