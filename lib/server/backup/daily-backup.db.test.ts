import { readdirSync, writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { noon } from '@/lib/procedures/request/testing/files';
import { moveClockTo, now } from '../platform/clock';
import { migrate } from '../runtime/migrate';
import { readMigrations } from '../database/migrations';
import { addActor, OFFICER, openOffice } from '../jobs/testing/office';
import { getStatus } from '../status/status';
import { createDatabase } from '../testing/database';
import { backUpDaily, setDailyBackup } from './daily-backup';
import { saveSafekeeping } from './safekeeping';
import { contentsOf, restoreAndOpen, sql, useBackupFolder } from './testing/backups';

openOffice();
const path = useBackupFolder();
const wait = (minutes) => moveClockTo(new Date(now().getTime() + minutes * 60_000));
const daily = (offset) => expect.stringContaining(`daily-${noon(offset).toISOString().slice(0, 10)}`);

test('once switched on, two workers take one backup a day and keep the last days', async () => {
  const admin = await addActor('LVA', 'admin');
  await backUpDaily();
  expect(readdirSync(path())).toEqual([]);
  await expect(setDailyBackup(admin, { keepDays: 0 })).rejects.toMatchObject({ problems: [{ field: 'keepDays' }] });
  await setDailyBackup(admin, { keepDays: 2 });
  writeFileSync(path('mine.backup'), '');
  for (const offset of [0, 1, 2]) {
    moveClockTo(noon(offset));
    await Promise.all([backUpDaily(), backUpDaily()]);
    wait(90);
    await backUpDaily();
  }
  expect(readdirSync(path())).toEqual([daily(1), daily(2), 'mine.backup']);
  expect((await getStatus(admin)).lastBackup.file).toEqual(daily(2));
});

test('a restored installation deletes no backup while its mail is held', async () => {
  const old = 'daily-2020-01-01T000000Z.backup';
  writeFileSync(path(old), '');
  await saveSafekeeping({ keepDays: 2, heldForBackupAt: now() });
  await backUpDaily();
  expect(readdirSync(path())).toEqual([old, daily(-3)]);
});

test('a failure is shown, and tried again after an hour', async () => {
  const admin = await addActor('LVA', 'admin');
  await setDailyBackup(admin, { keepDays: 2 });
  writeFileSync(path('file'), '');
  vi.stubEnv('BORDERBAND_BACKUP_DIR', path('file/folder'));
  await backUpDaily();
  vi.stubEnv('BORDERBAND_BACKUP_DIR', path());
  await backUpDaily();
  expect(await getStatus(admin)).toMatchObject({
    lastBackup: null,
    daily: { failure: expect.stringMatching(/ENOTDIR/) },
  });
  wait(61);
  await backUpDaily();
  expect(await getStatus(admin)).toMatchObject({ lastBackup: { file: daily(-3) }, backupFailedAt: null });
});

test('a migration can take a backup first, and then does not run without one', async () => {
  const [url, options] = [process.env.DATABASE_URL, { backUpFirst: true }];
  const migrations = [...readMigrations(), { name: '9_later', sql: `UPDATE "User" SET email = 'changed'` }];
  await migrate(url, readMigrations(), options);
  expect(readdirSync(path())).toEqual([]);

  const before = await contentsOf(url);
  writeFileSync(path('file'), '');
  vi.stubEnv('BORDERBAND_BACKUP_DIR', path('file/folder'));
  await expect(migrate(url, migrations, options)).rejects.toThrow('backup-failed');
  expect(await contentsOf(url)).toEqual(before);

  vi.stubEnv('BORDERBAND_BACKUP_DIR', path());
  await migrate(url, migrations, options);
  expect(await sql(url, 'SELECT email FROM "User"')).toEqual([{ email: 'changed' }]);
  const target = await createDatabase({ migrated: false });
  await restoreAndOpen(target, path('before-9_later.backup'));
  expect(await sql(target, 'SELECT email FROM "User"')).toEqual([{ email: OFFICER }]);
});
