import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { renderDocx } from '@/lib/documents/docx';
import { SUMMARY } from '@/lib/documents/dossier/format';
import { emblemPng } from '@/lib/documents/pdf/testing/emblem';
import { pdfPages } from '@/lib/documents/pdf/testing/read-pdf';
import { wordsFor } from '@/lib/i18n/words';
import { stationOf } from '../access/testing/table';
import { previewAnswers, recordAnswers } from '../cases/answers';
import { submitApplication } from '../cases/applications/submit';
import { getDossier } from '../cases/dossier';
import { exportList } from '../cases/exports/list-5-2';
import { fileReport } from '../cases/interference/file-report';
import { reportOf } from '../cases/interference/testing/reports';
import { getCase } from '../cases/kinds';
import { previewLetter, writeLetter } from '../cases/letter-book/write-letter';
import { proposePreliminary } from '../cases/preliminary/propose';
import { previewAct } from '../cases/requests/record-act';
import { db, inTransaction } from '../database/client';
import { readBlob } from '../files/blobs';
import { storeContact } from '../installation/contacts';
import { getLetterhead, headOfReports, setLetterhead } from '../installation/letterhead';
import { addActor, openOffice, RUSSIA } from '../jobs/testing/office';
import { moveClockTo, todayIn } from '../platform/clock';
import { setSeal } from '../seal/set-seal';
import { makeSeal } from '../seal/testing/seals';
import { withRelease } from './release';

const office = openOffice();
const words = wordsFor();
const SEND = { type: 'send', channel: 'email' };
const ORDINARY = { type: 'letter', subject: 'Antenna height', text: 'Please clarify.' };
const stations = [stationOf('LVA')];
const texts = {
  en: {
    name: 'Example Spectrum Office',
    address: '1 Sample Street\nRiga',
    signatoryName: 'Ilze Ozola',
    signatoryTitle: 'Director',
  },
  ru: { signatoryTitle: 'Директор' },
};
const numbered = (count) => `2.1-4/${todayIn('LVA').slice(0, 4)}/${String(count).padStart(4, '0')}`;
const refusal = (code) => ({ problems: [{ code }] });
const textOf = async (pdf) => (await pdfPages(pdf)).join('\n');

async function setUp() {
  const admin = await addActor('LVA', 'admin');
  await setLetterhead(admin, { texts, emblem: emblemPng(), numberPattern: '2.1-4/{year}/{n:4}' });
  return admin;
}

async function lastOf(reference) {
  const entry = (await getCase(office.officer, reference)).chain.at(-1);
  const read = (letter, index = 0) => readBlob(entry.letters[letter].files[index].sha256);
  return { ...entry, read };
}

test('every kind of letter takes the next number, and bears it on the letterhead', async () => {
  await setUp();
  const alfa = await addActor('LVA', 'operator', 'Alfa');
  const withLetter = async (reference) => (await writeLetter(office.officer, reference, ORDINARY), reference);
  const kinds = [
    () => office.file('LVA', SEND),
    async () => (await fileReport(office.officer, reportOf())).reference,
    async () => (await proposePreliminary(alfa, { counterpartOperator: 'Gamma', stations })).reference,
    async () => withLetter((await submitApplication(alfa, { stations })).reference),
  ];
  for (const [index, write] of kinds.entries()) {
    const reference = await write();
    const { act, read, letters } = await lastOf(reference);
    const number = numbered(index + 1);
    expect(act.letter).toBe(number);
    expect(await db().letter.count({ where: { letter: number } })).toBe(1);
    expect(letters[0]).not.toHaveProperty('document');
    for (const letter of letters.keys()) {
      const text = await textOf(await read(letter));
      for (const part of [number, texts.en.name, '1 Sample Street']) expect(text).toContain(part);
      expect(text).not.toContain('PREVIEW');
    }
    if (index > 0) continue;
    expect(letters.map(({ kind }) => kind)).toEqual(['send', 'cover-fax']);
    expect(letters[0].text).toContain('Ilze Ozola\nDirector\nFor the Example Spectrum Office');
    expect(letters[0].text).toContain('Prepared by: LVA officer');
    expect(String(await read(0, 1))).toContain(number);
  }
});

test('letters at once, some of them refused, leave no gap and no repeat', async () => {
  const references = [await office.received(), await office.received()];
  references.push((await fileReport(office.officer, reportOf())).reference);
  const drafts = [await office.file('LVA'), await office.file('LVA'), await office.file('LVA')];
  const admin = await setUp();
  const write = (reference) => writeLetter(office.officer, reference, ORDINARY);
  const failing = (reference) => inTransaction(() => write(reference).then(() => Promise.reject(new Error('Late'))));
  const results = await Promise.allSettled([
    failing(references[0]),
    ...[...drafts, ...drafts].map((reference) => office.enter(reference, SEND)),
    ...[...references, ...references].map(write),
    failing(references[2]),
  ]);
  const given = results.flatMap(({ value }) => value?.letter ?? []).sort();
  const failures = results.flatMap(({ reason }) => (reason && !reason.problems ? reason.message : []));
  expect(failures.filter((message) => message !== 'Late')).toEqual([]);
  expect(given.length).toBeGreaterThanOrEqual(6);
  expect(given.length).toBeLessThanOrEqual(9);
  expect(given).toEqual(given.map((_, index) => numbered(index + 1)));
  expect((await getLetterhead(admin)).nextCount).toBe(given.length + 1);
});

test('a typed number takes none and is passed over; the count can be set, and starts anew with the year in Riga', async () => {
  const reference = await office.received();
  const write = async (more) => (await writeLetter(office.officer, reference, { ...ORDINARY, ...more })).letter;
  expect(await write()).toBeUndefined();
  const admin = await setUp();
  await setLetterhead(admin, { nextCount: 900 });
  await setLetterhead(admin, { nextCount: 41 });
  expect([await write({ letter: numbered(42) }), await write(), await write()]).toEqual([42, 41, 43].map(numbered));
  await expect(setLetterhead(admin, { nextCount: 43 })).rejects.toMatchObject(refusal('number-given'));
  const year = Number(todayIn('LVA').slice(0, 4));
  moveClockTo(new Date(`${year}-12-31T21:50:00Z`));
  expect(await write()).toBe(`2.1-4/${year}/0044`);
  moveClockTo(new Date(`${year}-12-31T22:10:00Z`));
  expect(await write()).toBe(`2.1-4/${year + 1}/0001`);
});

test('a letter of answers has one number for all its acts, and its preview none', async () => {
  const references = [await office.received('RUS'), await office.received('RUS')];
  const admin = await setUp();
  const answers = references.flatMap((reference) => [
    { reference, id: 'A', outcome: 'agree' },
    { reference, id: 'B', outcome: 'object', calculations: '12 dB over', counterProposal: 'Less power' },
  ]);
  const input = { party: 'LVA', answers, withCalculations: false };
  expect((await previewAnswers(office.officer, input)).letter.text).toContain('given at sending');
  await recordAnswers(office.officer, input);
  for (const reference of references) {
    const { chain } = await getCase(office.officer, reference);
    expect(chain.slice(-2).map(({ act }) => act.letter)).toEqual([numbered(1), numbered(1)]);
    expect(chain.at(-1).letters[0].text).not.toContain('PREVIEW');
  }
  expect((await getLetterhead(admin)).nextCount).toBe(2);
});

test('the automatic reminder is numbered, in the addressee’s language, and names no signatory', async () => {
  const reference = await office.received();
  await setUp();
  await storeContact(db(), 'RUS', { email: RUSSIA, letterLocale: 'ru' });
  await office.work(72);
  const { act, letters } = await lastOf(reference);
  expect(act).toMatchObject({ type: 'remind', letter: numbered(1) });
  expect(letters[0].text).not.toContain('Ilze Ozola');
  await writeLetter(office.officer, reference, ORDINARY);
  expect((await lastOf(reference)).letters[0].text).toContain('Ilze Ozola\nДиректор');
});

test('a released letter names its approver; one signed outside goes as that file, with our annexes and the hash', async () => {
  const admin = await setUp();
  const approved = await withRelease({ approvedBy: 'Jānis Liepa' }, () => office.file('LVA', SEND));
  expect(await textOf(await (await lastOf(approved)).read(0))).toContain('Approved by: Jānis Liepa');

  const signed = { name: 'signed.edoc', contentType: 'application/zip', content: Buffer.from('signed') };
  const reference = await withRelease({ signed, number: 'K-7' }, () => office.file('LVA', SEND));
  const { act, hash, letters, read } = await lastOf(reference);
  expect([act.letter, String(await read(0))]).toEqual(['K-7', 'signed']);
  const annexes = await textOf(
    await read(
      0,
      letters[0].files.findIndex(({ name }) => name.endsWith('-annexes.pdf')),
    ),
  );
  for (const part of [hash, 'signed.edoc', 'Zilupe']) expect(annexes).toContain(part);
  expect(annexes + letters[0].text).not.toContain('Ilze Ozola');
  expect(letters[1].files.map(({ contentType }) => contentType)).toEqual(['application/pdf']);
  expect((await getLetterhead(admin)).nextCount).toBe(2);
});

test('the editable letter has the same words and the emblem, and typed markup stays text', async () => {
  await setUp();
  const paragraph = '<w:b/> & Šķaune';
  const [{ document }] = (await previewAct(office.officer, await office.file('LVA'), { ...SEND, paragraph })).letters;
  const docx = await renderDocx(document, words);
  const files = unzipSync(docx);
  const xml = strFromU8(files['word/document.xml']);
  for (const part of [texts.en.name, 'Ilze Ozola', 'given at sending', '&lt;w:b/&gt; &amp; Šķaune'])
    expect(xml).toContain(part);
  expect(Object.keys(files).filter((name) => name.endsWith('.png'))).toHaveLength(1);
});

test('only a letter that really goes is sealed, and one for paper is still signed by hand', async () => {
  const { seal, password } = makeSeal();
  await setSeal(await setUp(), { seal, password });
  const reference = await office.received();
  const sealing = (text, pdf) => [text.includes('electronic seal'), pdf.includes('/ByteRange')];
  const write = async (more) => {
    await writeLetter(office.officer, reference, { ...ORDINARY, ...more });
    const { letters, read } = await lastOf(reference);
    return sealing(letters[0].text, await read(0));
  };
  expect(await write()).toEqual([true, true]);
  expect(await write({ channel: 'fax' })).toEqual([false, true]);
  expect(await withRelease({ isTrial: true }, write)).toEqual([false, false]);
  const { letter } = await previewLetter(office.officer, reference, ORDINARY);
  expect(sealing(letter.text, letter.files[0].content)).toEqual([false, false]);
});

test('the list of 5.2 and a dossier are on the letterhead, and what an operator prints is not', async () => {
  await setUp();
  const { content } = await getDossier(office.officer, await office.received(), words);
  expect(await textOf(unzipSync(content)[SUMMARY])).toContain(texts.en.name);
  expect(await textOf((await exportList(office.officer, { format: 'pdf' }, words)).content)).toContain(texts.en.name);
  expect(await headOfReports(await addActor('LVA', 'operator', 'Alfa'), words)).toBeUndefined();
});

test('faulty settings are refused, and change nothing', async () => {
  const admin = await setUp();
  const before = await getLetterhead(admin);
  const faults = [
    ...['{year}', '{n}{n}', '{n}/{month}', '{n:0}', '{n'].map((numberPattern) => [{ numberPattern }, 'number-pattern']),
    [{ texts: { en: { address: 'a\n'.repeat(7) } } }, 'address-too-long'],
    [{ texts: { en: { signatoryTitle: 'Director' } } }, 'required'],
    [{ emblem: emblemPng().subarray(0, 200), nextCount: 5 }, 'emblem-unreadable'],
  ];
  for (const [input, code] of faults) await expect(setLetterhead(admin, input)).rejects.toMatchObject(refusal(code));
  expect(await getLetterhead(admin)).toEqual(before);
});
