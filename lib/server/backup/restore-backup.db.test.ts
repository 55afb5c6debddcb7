import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { verifyDossier } from '@/lib/documents/dossier/verify';
import { wordsFor } from '@/lib/i18n/words';
import { day } from '@/lib/procedures/request/testing/files';
import { findActor } from '../accounts/actor';
import { db } from '../database/client';
import { withConnection } from '../database/connection';
import { migrate } from '../runtime/migrate';
import { readMigrations } from '../database/migrations';
import { saveInstallation } from '../installation/hosted-parties';
import { addActor, OFFICER, openOffice, RUSSIA } from '../jobs/testing/office';
import { getDossier } from '../cases/dossier';
import { createDatabase } from '../testing/database';
import { FIRST_LINE } from './format';
import { endHold, releaseMail } from './release-mail';
import { checkBackup, restoreBackup } from './restore-backup';
import { takeBackup } from './take-backup';
import { contentsOf, restoreAndOpen, sql, useBackupFolder } from './testing/backups';

const office = openOffice();
const path = useBackupFolder();
const source = () => process.env.DATABASE_URL;
const blank = () => createDatabase({ migrated: false });
const restore = async (url, file, migrations) => restoreBackup(url, await checkBackup(file, migrations), migrations);
const FIXTURE = fileURLToPath(new URL('fixtures/format-1.backup', import.meta.url));

async function backUp(url = source()) {
  await takeBackup(url, path('a.backup'));
  return path('a.backup');
}

function fileWithUnsentLetter(content) {
  const attachments = [{ name: 'Расчёт.txt', contentType: 'text/plain', base64: content.toString('base64') }];
  return office.file('LVA', { type: 'send', channel: 'email', attachments });
}

test.each([
  ['a blank database', blank],
  [
    'one that was started',
    () => createDatabase().then(async (url) => (await sql(url, `INSERT INTO "Installation" (id) VALUES (1)`), url)),
  ],
])('everything comes back in %s, and the work carries on', async (_, target) => {
  await saveInstallation({ hostedParties: ['LVA'] });
  const reference = await fileWithUnsentLetter(randomBytes(1_500_000));
  await db().user.updateMany({ data: { name: 'Bērziņš\t\\N\n\\.\r\n"Ж"' } });
  const [before, file, url] = [await contentsOf(source()), await backUp(), await target()];
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(readdirSync(path())).toEqual(['a.backup']);

  await restoreAndOpen(url, file);
  expect(await contentsOf(url)).toEqual(before);
  expect(verifyDossier((await getDossier(office.officer, reference, wordsFor())).content).findings).toEqual([]);
  expect(await office.received()).toBe(reference.replace(/1$/, '2'));
  expect(await endHold()).toBe(true);
  await expect(sql(url, 'DELETE FROM "Act"')).rejects.toThrow('append-only');
});

test('mail and reminders wait for the release, and the reminder bears the day on which it goes', async () => {
  const admin = await addActor('LVA', 'admin');
  await office.received();
  await fileWithUnsentLetter(Buffer.from('Calculation'));
  const { messageId } = await db().mail.findFirstOrThrow({ where: { kind: 'letter' } });
  await restoreAndOpen(await blank(), await backUp());
  const reminders = async () => (await db().act.findMany()).filter(({ body }) => body.type === 'remind');

  expect(await office.work(72)).toEqual([]);
  expect(await reminders()).toEqual([]);
  await office.work(75);
  await releaseMail(admin);
  await office.work(75);
  expect(await reminders()).toMatchObject([{ body: { on: day(75) } }]);
  expect(office.mailsTo(RUSSIA)).toHaveLength(2);
  expect(office.mailsTo(RUSSIA)[0].messageId).toContain(messageId);
  expect(await endHold()).toBe(false);
});

test('a backup taken during writes is of one moment', async () => {
  const [url, target] = [source(), await blank()];
  const pair = (key) => `INSERT INTO "Blob" VALUES ('${key}', ''); INSERT INTO "Counter" VALUES ('${key}', 1)`;
  await sql(url, pair('before'));
  await withConnection(url, async (writer) => {
    // The backup passes Blob and waits at Counter, until both have a new row.
    await writer.query(`BEGIN; LOCK "Counter"; ${pair('during')}`);
    const taking = backUp();
    await expect
      .poll(() => sql(url, `SELECT 1 FROM pg_locks WHERE NOT granted AND relation = '"Counter"'::regclass`), {
        timeout: 20_000,
      })
      .not.toEqual([]);
    await writer.query('COMMIT');
    await restore(target, await taking);
  });
  expect(await sql(target, 'SELECT series FROM "Counter"')).toEqual([{ series: 'before' }]);
});

test('a backup that is cut or changed anywhere is refused', async () => {
  const whole = readFileSync(await backUp());
  const frames = gunzipSync(whole.subarray(FIRST_LINE.length));
  const packed = (bytes) => Buffer.concat([Buffer.from(FIRST_LINE), gzipSync(bytes)]);
  const flipped = (bytes, at) => bytes.map((byte, index) => (index === at ? byte ^ 1 : byte));
  const places = (bytes) =>
    Array.from({ length: 25 }, (_, step) => bytes.length - 1 - Math.floor((step * (bytes.length - 40)) / 25));
  const spoilt = [
    ...places(whole).flatMap((at) => [whole.subarray(0, at), flipped(whole, at)]),
    ...places(frames).flatMap((at) => [packed(frames.subarray(0, at)), packed(flipped(frames, at))]),
    packed(frames.subarray(0, -37)),
    Buffer.from(FIRST_LINE),
  ];
  for (const bytes of spoilt) {
    writeFileSync(path('spoilt'), bytes);
    await expect(checkBackup(path('spoilt'))).rejects.toThrow('backup-damaged');
  }
});

test('other files are neither restored nor overwritten', async () => {
  writeFileSync(path('notes'), 'Notes');
  await expect(checkBackup(path('notes'))).rejects.toThrow('not-a-backup');
  await expect(checkBackup(path())).rejects.toThrow('not-a-backup');
  await expect(checkBackup(path('absent'))).rejects.toThrow('backup-unreadable');
  await expect(takeBackup(source(), path('notes'))).rejects.toThrow('backup-would-overwrite');
  await expect(takeBackup(source(), path('absent/a'))).rejects.toThrow('backup-failed');
  await expect(takeBackup(await blank(), path('a'))).rejects.toThrow('no-installation');
  expect([readdirSync(path()), readFileSync(path('notes'), 'utf8')]).toEqual([['notes'], 'Notes']);
});

test('a newer backup, and a target with a user, are refused', async () => {
  const [file, before] = [await backUp(), await contentsOf(source())];
  await expect(restore(source(), file)).rejects.toThrow('restore-not-empty');
  expect(await contentsOf(source())).toEqual(before);
  await expect(checkBackup(file, readMigrations().slice(0, -1))).rejects.toThrow('backup-newer');
  writeFileSync(file, 'Borderband backup 2\n');
  await expect(checkBackup(file)).rejects.toThrow('backup-newer');
});

test('older data is loaded at its own level and migrated on, or not at all', async () => {
  const file = await backUp();
  const later = (text) => [...readMigrations(), { name: '9_later', sql: text }];
  const [url, renaming] = [await createDatabase(), later('ALTER TABLE "User" RENAME email TO address')];
  const before = await contentsOf(url);
  await expect(restore(url, file, later('SELECT 1 / 0'))).rejects.toThrow('restore-failed');
  expect(await contentsOf(url)).toEqual(before);
  await restore(url, file, renaming);
  expect(await sql(url, 'SELECT address FROM "User"')).toEqual([{ address: OFFICER }]);
  await migrate(url, [...renaming, { name: '9_then', sql: 'CREATE TABLE "Then" (id int)' }]);
});

test('a file that changes after its check leaves nothing behind', async () => {
  await fileWithUnsentLetter(randomBytes(500_000));
  const [backup, url] = [await checkBackup(await backUp()), await blank()];
  writeFileSync(backup.file, readFileSync(backup.file).subarray(0, 300_000));
  await expect(restoreBackup(url, backup)).rejects.toThrow('backup-damaged');
  expect(await sql(url, `SELECT 1 FROM pg_tables WHERE schemaname = 'public'`)).toEqual([]);
});

test('a table that is not ours does not stop a restore', async () => {
  await sql(source(), 'CREATE TABLE "Other" (id serial); INSERT INTO "Other" DEFAULT VALUES');
  expect(await restore(await blank(), await backUp())).toEqual(['Other']);
});

test('the kept backup of format 1 restores, its dossier verifies and its letter goes', async () => {
  await restoreAndOpen(await blank(), FIXTURE);
  const officer = await findActor({ id: (await db().user.findFirstOrThrow()).id });
  const { reference } = await db().request.findFirstOrThrow({ orderBy: { reference: 'asc' } });
  const { content } = await getDossier(officer, reference, wordsFor());
  expect(verifyDossier(content).findings).toEqual([]);
  expect(Object.values(unzipSync(content)).map((file) => Buffer.from(file).toString())).toContain('Calculation');
  await endHold();
  await office.work(1);
  expect(office.mailsTo(RUSSIA).map(({ subject }) => subject)).toEqual([expect.stringContaining(reference)]);
});
