import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { day } from '@/lib/procedures/request/testing/files';
import { commandLine } from '../audit/audit';
import { previewAct } from '../cases/requests/record-act';
import { db } from '../database/client';
import { getSeals } from '../seal/known-seal';
import { sealPdf } from '../seal/seal-pdf';
import { removeSeal, setSeal, storeSeal } from '../seal/set-seal';
import { signerFor } from '../seal/stored-seal';
import { makeSeal } from '../seal/testing/seals';
import { getHealth } from '../status/status';
import { addActor, openOffice, RUSSIA } from './testing/office';

const office = openOffice();
const folder = mkdtempSync(join(tmpdir(), 'borderband-pdfsig-'));
afterAll(() => rmSync(folder, { recursive: true }));
const good = makeSeal();
let admin;
beforeEach(async () => {
  vi.stubEnv('BORDERBAND_SECRET', 'the secret of this installation');
  admin = await addActor('LVA', 'admin');
});

const lastToRussia = (ending) =>
  office
    .mailsTo(RUSSIA)
    .at(-1)
    .attachments.find(({ filename }) => filename.endsWith(ending)).content;
const isSealed = (pdf) => Buffer.from(pdf).includes('ETSI.CAdES.detached');
const warnings = () => office.mailsTo(admin.email).flatMap(({ subject }) => (/seal/.test(subject) ? subject : []));
const trouble = async () => (await getHealth(office.officer)).sealTrouble?.state;

function pdfsig(pdf) {
  writeFileSync(join(folder, 'letter.pdf'), pdf);
  const env = { ...process.env, HOME: folder, LC_ALL: 'C' };
  return spawnSync('pdfsig', ['-nocert', 'letter.pdf'], { cwd: folder, env, encoding: 'utf8' }).stdout;
}

test.for([
  ['RSA from a CA', () => makeSeal({ key: ['rsa:2048'], issuer: makeSeal({ name: 'CA', isCa: true }) })],
  ['ECDSA', () => good],
])('pdfsig accepts a letter sealed with %s, and notices a change', async ([, make], { skip }) => {
  skip(Boolean(spawnSync('pdfsig', ['-v']).error), 'pdfsig is not installed: it comes with poppler-utils');
  await setSeal(admin, make());
  await office.file('LVA', { type: 'send', channel: 'email' });
  await office.work(-3);
  const pdf = lastToRussia('.pdf');
  for (const line of ['Common Name: Test seal', 'ETSI.CAdES.detached', '- Total document signed', 'Signature is Valid'])
    expect(pdfsig(pdf)).toContain(line);
  const changed = Buffer.from(pdf);
  changed[pdf.indexOf('stream\n') + 20] ^= 1;
  expect(pdfsig(changed)).toContain('Digest Mismatch');
  expect(pdfsig(Buffer.concat([pdf, Buffer.from('% more\n')]))).toContain('Not total document signed');
});

test('a preview is not sealed, and the automatic reminder is', async () => {
  await setSeal(admin, good);
  const { letters } = await previewAct(office.officer, await office.file('LVA'), { type: 'send', channel: 'email' });
  const files = letters.flatMap((letter) => letter.files);
  expect(files.length).toBeGreaterThan(0);
  expect(files.filter(({ content }) => isSealed(content) || Buffer.from(content).includes('"signature"'))).toEqual([]);
  await office.received();
  await office.work(71);
  expect(isSealed(lastToRussia('.pdf'))).toBe(true);
  expect(JSON.parse(lastToRussia('.json')).signature.certificate).toBe(good.certificate.raw.toString('base64'));
  expect(warnings()).toEqual([]);
});

test('a file that cannot serve is refused by name, and the earlier seal stays', async () => {
  await setSeal(admin, good);
  for (const [code, input] of [
    ['invalid seal-wrong-password', { ...good, password: 'wrong' }],
    ['invalid seal-wrong-password', { seal: good.seal }],
    ['invalid seal-no-key', makeSeal({ flags: ['-nokeys'] })],
    ['invalid seal-no-certificate', makeSeal({ flags: ['-nocerts'] })],
    ['invalid seal-key-kind', makeSeal({ key: ['ed25519'], issuer: good })],
    ['invalid seal-expired', makeSeal({ until: day(-4) })],
    ['invalid seal-not-yet-valid', makeSeal({ from: day(-2) })],
    ['invalid seal-unreadable', { seal: Buffer.from(good.pem) }],
    ['invalid seal-unreadable', { seal: Buffer.of() }],
    ['too-large too-large', { seal: Buffer.alloc(2 ** 20 + 1) }],
  ])
    expect(await refusalOf(setSeal(admin, input))).toBe(code);
  expect(await refusalOf(storeSeal('RUS', good, commandLine('RUS')))).toBe('forbidden seal-not-hosted');
  expect((await getSeals(admin)).own.fingerprint).toBe(good.certificate.fingerprint256);
});

test('the key is stored and shown nowhere in clear, is opened once, and can be replaced and removed', async () => {
  await setSeal(admin, good);
  const kept = JSON.stringify([await db().seal.findMany(), await getSeals(admin)]);
  const audited = (await db().auditEvent.findMany()).map(({ values, searchText }) =>
    JSON.stringify([values, searchText]),
  );
  expect(audited.join()).toContain(good.certificate.fingerprint256);
  for (const secret of [good.password, good.seal.toString('base64').slice(0, 60), good.key.split('\n')[2]])
    expect(kept + audited).not.toContain(secret);
  expect(await signerFor('LVA')).toBe(await signerFor('LVA'));
  const next = makeSeal();
  await setSeal(admin, next);
  expect(next.certificate.raw.equals((await signerFor('LVA')).certificate)).toBe(true);
  await removeSeal(admin);
  expect(await signerFor('LVA')).toBeUndefined();
});

test('administrators hear once a month ahead and once at expiry, and the reminder still goes', async () => {
  await setSeal(admin, makeSeal({ until: day(60) }));
  await office.received();
  await office.work(28);
  expect([await trouble(), warnings()]).toEqual([undefined, []]);
  for (const offset of [30, 31]) await office.work(offset);
  expect([await trouble(), warnings()]).toEqual(['expiring', ['The seal expires soon']]);
  for (const offset of [71, 72]) await office.work(offset);
  expect([await trouble(), warnings().slice(1)]).toEqual(['expired', ['Letters are going without the seal']]);
  expect(isSealed(lastToRussia('.pdf'))).toBe(false);
  expect(JSON.parse(lastToRussia('.json'))).not.toHaveProperty('signature');
});

test('under another secret the reminder goes unsealed, and that is said', async () => {
  await setSeal(admin, good);
  await office.received();
  await signerFor('LVA');
  vi.stubEnv('BORDERBAND_SECRET', 'the secret of another machine');
  await office.work(71);
  expect(isSealed(lastToRussia('.pdf'))).toBe(false);
  expect([await trouble(), warnings()]).toEqual(['locked', ['Letters are going without the seal']]);
});

test('a failure of sealing is shown until a letter is sealed again', async () => {
  await setSeal(admin, good);
  const noPdf = Buffer.from('no PDF');
  expect(await sealPdf('LVA', noPdf)).toBe(noPdf);
  expect(await trouble()).toBe('failed');
  await office.file('LVA', { type: 'send', channel: 'email' });
  expect(await trouble()).toBeUndefined();
});
