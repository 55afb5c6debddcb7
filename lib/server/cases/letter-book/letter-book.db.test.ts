import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { verifyDossier } from '@/lib/documents/dossier/verify';
import { wordsFor } from '@/lib/i18n/words';
import { day } from '@/lib/procedures/request/testing/files';
import { STANDINGS } from '@/lib/procedures/standings';
import { stationOf } from '../../access/testing/table';
import { db } from '../../database/client';
import { deliverMail } from '../../jobs/deliver';
import { addActor, openOffice, RUSSIA } from '../../jobs/testing/office';
import { getMail } from '../../mail/outbox';
import { recordAnswers } from '../answers/record-answers';
import { submitApplication } from '../applications/submit';
import { getDossier } from '../dossier';
import { fileReport } from '../interference/file-report';
import { reportOf } from '../interference/testing/reports';
import { correctCase, getCase } from '../kinds';
import { writeAnew } from '../letters/write-anew';
import { proposePreliminary } from '../preliminary/propose';
import { exportLetters } from './export-letters';
import { getLetter } from './get-letter';
import { listLetters } from './list-letters';
import { writeLetter } from './write-letter';

const office = openOffice();
const words = wordsFor();
const letter = { type: 'letter', subject: 'Antenna height', text: 'Please clarify.' };
const write = (reference, more) => writeLetter(office.officer, reference, { ...letter, ...more });
const correct = (reference, corrects, change) =>
  correctCase(office.officer, reference, { corrects, reason: 'Slip', ...change });
const list = async (query) => (await listLetters(office.officer, query, words)).items;
const refusal = (code) => ({ problems: [{ code }] });
const stations = [stationOf('LVA')];
const alfa = () => addActor('LVA', 'operator', 'Alfa');
const OPEN = {
  request: () => office.received(),
  preliminary: async () =>
    (await proposePreliminary(await alfa(), { counterpartOperator: 'Gamma', stations })).reference,
  interference: async () => (await fileReport(office.officer, reportOf())).reference,
  application: async () => (await submitApplication(await alfa(), { stations })).reference,
};

test.for(Object.keys(OPEN))('letters and their corrections move nothing in a case: %s', async (kind) => {
  const reference = await OPEN[kind]();
  const snapshot = async () => {
    const view = await getCase(office.officer, reference);
    const standings = [0, 71, 200].map((days) => STANDINGS[kind](view, view.chain, day(days)));
    const rows = [db().task, db().standing, db().registerEntry, db().preliminaryCase, db().interferenceReport];
    return JSON.stringify([standings, await Promise.all(rows.map((table) => table.findMany()))]);
  };
  const before = await snapshot();
  const theirs = kind === 'application' ? { fromOperator: true } : { party: 'RUS' };
  const step = fc.record({
    side: fc.constantFrom({}, theirs),
    on: fc.integer({ min: -30, max: -4 }).map(day),
    change: fc.constantFrom(null, { voids: true }, { replacement: { on: day(-9), subject: 'Other' } }),
  });
  const property = fc.asyncProperty(step, async ({ side, on, change }) => {
    const { number } = await write(reference, { ...side, on });
    if (change) await correct(reference, number, change);
    expect(await snapshot()).toBe(before);
  });
  await fc.assert(property, { seed: 14, numRuns: 8 });

  const { number } = await write(reference, { letter: 'Q-1' });
  await deliverMail();
  const sent = office.smtp.mails.filter(({ subject }) => subject === `${reference}: Antenna height`);
  expect(sent).toMatchObject([{ recipients: [kind === 'application' ? 'alfa@lva.example' : RUSSIA] }]);
  expect(sent[0].text).toContain('Please clarify.');
  expect(await list({ q: 'q-1' })).toMatchObject([{ references: [reference], mail: { state: 'accepted' } }]);
  const { content } = await getDossier(office.officer, reference, words);
  expect(Object.keys(unzipSync(content)).join()).toContain(`${reference}-${number}-letter.pdf`);
  expect((await verifyDossier(content)).findings).toEqual([]);
});

test('the register has both numbers, and follows corrections', async () => {
  const reference = await office.received();
  await office.enter(reference, { type: 'agree', assignments: ['A'], letter: '=ИСХ-77' });
  expect(await list({})).toMatchObject([
    { party: 'RUS', direction: 'in', letter: '=ИСХ-77', inReplyTo: ['1'] },
    { party: 'LVA', direction: 'out', letter: '1', on: day(-3), inReplyTo: [] },
  ]);
  await write(reference, { letter: 'LV-2' });
  expect((await list({ q: 'исх-77' })).map(({ letter }) => letter)).toEqual(['LV-2', '=ИСХ-77']);
  expect(await list({ q: '%' })).toEqual([]);
  expect(await list({ direction: 'out', to: day(-1) })).toMatchObject([{ letter: '1' }]);
  const csv = Buffer.from((await exportLetters(office.officer, { format: 'csv', direction: 'in' }, words)).content);
  expect(csv.toString()).toContain(`"Russia","'=ИСХ-77","1"`);
  await correct(reference, 3, { replacement: { letter: '78' } });
  expect(await list({ q: 'antenna' })).toMatchObject([{ inReplyTo: ['78'] }]);
  await correct(reference, 3, { voids: true });
  expect(await list({ direction: 'in' })).toEqual([]);
  expect(await list({ voided: 'true' })).toMatchObject([{ letter: '78', voided: true }]);
});

test('answers to two requests are one letter, with its sum', async () => {
  const references = [await office.received(), await office.received()];
  const answers = references.flatMap((reference) => [
    { reference, id: 'A', outcome: 'agree', limits: { eirp_dbm: 50 } },
    { reference, id: 'B', outcome: reference === references[0] ? 'object' : 'agree' },
  ]);
  const { id } = await recordAnswers(office.officer, { party: 'RUS', on: day(0), letter: 'R-9', answers });
  expect(await list({ q: references[1], direction: 'in' })).toMatchObject([{ id, letter: 'R-9', references }]);
  expect((await getLetter(office.officer, id, words)).answers).toEqual({ agreed: 3, withLimits: 2, refused: 1 });
});

test('a waiting letter that is corrected is stopped, and written anew', async () => {
  const reference = await office.received();
  await write(reference);
  await correct(reference, 3, { replacement: { text: 'Please explain.' } });
  const { mail } = await getLetter(office.officer, `${reference}_3`, words);
  expect(mail.stop).toMatchObject({ code: 'corrected', owed: [reference] });
  await writeAnew(office.officer, mail.id);
  await deliverMail();
  expect(office.mailsTo(RUSSIA).map(({ text }) => text)).toEqual([expect.stringContaining('Please explain.')]);
  expect((await getMail(office.officer, mail.id)).awaitsOfficer).toBe(false);
});

test('what cannot be a letter is refused', async () => {
  const [draft, sent, application] = [await office.file('LVA'), await office.received(), await OPEN.application()];
  await expect(write(draft)).rejects.toMatchObject(refusal('letter-on-draft'));
  await expect(write(application, { party: 'RUS' })).rejects.toMatchObject(refusal('letter-wrong-side'));
  await expect(write(sent, { on: day(9) })).rejects.toMatchObject(refusal('act-in-future'));
  await expect(write(sent, { text: ' ' })).rejects.toMatchObject(refusal('required'));
  vi.stubEnv('BORDERBAND_PARTIES', 'LVA,RUS');
  const russia = await addActor('RUS', 'officer');
  await expect(writeLetter(russia, sent, { ...letter, party: 'LVA' })).rejects.toMatchObject(
    refusal('letter-of-hosted-party'),
  );
});
