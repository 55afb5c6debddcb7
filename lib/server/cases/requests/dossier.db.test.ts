import { unzipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { verifyDossier } from '@/lib/documents/dossier/verify';
import { wordsFor } from '@/lib/i18n/words';
import { act, noon } from '@/lib/procedures/request/testing/files';
import { moveClockTo } from '../../platform/clock';
import { addActor, openOffice } from '../../jobs/testing/office';
import { getDossier } from '../dossier';

const office = openOffice();
const dossierOf = async (actor, reference) => (await getDossier(actor, reference, wordsFor())).content;
const textOf = (zip) => Buffer.concat(Object.values(unzipSync(zip))).toString();

test('a dossier holds the letters, attachments and checks, and verifies', async () => {
  const reference = await office.received();
  moveClockTo(noon(20));
  const attachments = ['../Расчёт.txt', '../Расчёт.txt'].map((name, index) => ({
    name,
    contentType: 'text/plain',
    base64: btoa(`Report ${index}`),
  }));
  await office.enter(reference, act('agree', 10, { assignments: ['A'], conditions: 'Tilt of 3°', attachments }));
  await office.work(71);
  const zip = await dossierOf(office.officer, reference);
  const { findings, manifest } = verifyDossier(zip);
  expect(findings).toEqual([]);
  expect(manifest.assignments.map(({ status }) => status)).toEqual(['agreed', 'awaiting-reminder-receipt']);
  const files = unzipSync(zip);
  const attached = Object.keys(files).filter((path) => /^acts\/003-agree\/attachment-\d-[^/]*Расчёт\.txt$/.test(path));
  expect(attached.map((path) => String(Buffer.from(files[path])))).toEqual(['Report 0', 'Report 1']);
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining(['acts/001-send/check.json', 'acts/004-remind/letter-1.html']),
  );
});

test('both Parties get the same chain, and the other Party nothing that was held back', async () => {
  const reference = await office.file('LVA', { type: 'send', channel: 'fax', letter: '1', assignments: ['A'] });
  vi.stubEnv('BORDERBAND_PARTIES', 'LVA,RUS');
  const ours = await dossierOf(office.officer, reference);
  const theirs = await dossierOf(await addActor('RUS', 'viewer'), reference);
  expect([ours, theirs].map((zip) => verifyDossier(zip).findings)).toEqual([[], []]);
  expect(verifyDossier(theirs).manifest.acts).toEqual(verifyDossier(ours).manifest.acts);
  expect(textOf(ours)).toMatch(/Pasiene/);
  expect(textOf(theirs)).not.toMatch(/Pasiene|Beta|"salt"/);
});

test("an operator gets no dossier, nor the other Party a draft's", async () => {
  const [sent, draft] = [await office.received(), await office.file('LVA')];
  vi.stubEnv('BORDERBAND_PARTIES', 'LVA,RUS');
  await expect(dossierOf(await addActor('LVA', 'operator', 'Alfa'), sent)).rejects.toThrow('not-found');
  await expect(dossierOf(await addActor('RUS', 'officer'), draft)).rejects.toThrow('not-found');
  expect(verifyDossier(await dossierOf(office.officer, draft))).toMatchObject({ findings: [], chain: [] });
});
