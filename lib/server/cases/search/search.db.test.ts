import { readFileSync } from 'node:fs';
import { Document, Packer, Paragraph } from 'docx';
import { zipSync } from 'fflate';
import PDFDocument from 'pdfkit';
import { expect, test, vi } from 'vitest';
import { workbook } from '@/lib/formats/table/testing/workbook';
import { wordsFor } from '@/lib/i18n/words';
import { day } from '@/lib/procedures/request/testing/files';
import { stationOf } from '../../access/testing/table';
import { findActor } from '../../accounts/actor';
import { db, disconnect } from '../../database/client';
import { catchUp } from '../../jobs/catch-up';
import { sweep } from '../../jobs/sweep';
import { addActor, openOffice } from '../../jobs/testing/office';
import { entriesVisibleTo } from '../../register/access';
import { migrate } from '../../runtime/migrate';
import { AWKWARD } from '../../testing/awkward-text';
import { releasedDatabase } from '../../testing/release';
import { recordAnswers } from '../answers/record-answers';
import { submitApplication } from '../applications/submit';
import { addNote } from '../desk';
import { fileReport } from '../interference/file-report';
import { reportOf } from '../interference/testing/reports';
import { correctCase, getCase } from '../kinds';
import { writeLetter } from '../letter-book/write-letter';
import { importPast } from '../past/import-past';
import { undoPastImport } from '../past/undo';
import { proposePreliminary } from '../preliminary/propose';
import { createRequest } from '../requests/create-request';
import { changeDraft, discardDraft } from '../requests/edit-draft';
import { recordAct } from '../requests/record-act';
import { searchCases, searchLetters, searchStations } from './search';

const office = openOffice();
const found = async (q, user = office.officer) => (await searchCases(user, { q })).items.map((each) => each.reference);
const letters = async (q, user = office.officer) => (await searchLetters(user, { q }, wordsFor())).items;
const stations = async (q, user = office.officer) => (await searchStations(user, { q })).items.map(({ name }) => name);
const file = (name, content) => ({
  name,
  contentType: 'application/octet-stream',
  base64: Buffer.from(content).toString('base64'),
});
const site = (id, name) => stationOf('LVA', { id, name });
const NOTHING = { page: 1, pageSize: 25, total: 0, items: [] };

test('finds by numbers, names and conditions, the exact reference first, and says where', async () => {
  const [first, second] = [await office.received(), await office.received()];
  await addNote(office.officer, second, { text: `As in ${first}, ask Sebezh` });
  await recordAnswers(office.officer, {
    ...{ party: 'RUS', letter: '4.1-7/123', channel: 'fax' },
    answers: [{ reference: first, id: 'A', outcome: 'agree', conditions: 'Наклон антенны', theirId: 'PSK-5521' }],
  });
  expect(await found(first.toLowerCase())).toEqual([first, second]);
  expect(await found('Зилупе alfa')).toEqual([second, first]);
  for (const q of ['4.1-7/123', '7/123', '5521', 'наклон pasiene']) expect(await found(q), q).toEqual([first]);
  expect(await found('наклон Себеж')).toEqual([]);
  expect((await searchCases(office.officer, { q: 'Sebeža' })).items[0].matches).toMatchObject([
    { field: 'note', snippet: [{ marked: false }, { text: 'Sebezh', marked: true }] },
  ]);
  expect(await letters('7/123')).toMatchObject([{ letter: '4.1-7/123', references: [first] }]);
  expect(await stations('PSK-5521')).toEqual(['Zilupe']);
  expect(await searchCases(office.officer, { page: 2, pageSize: 1 })).toMatchObject({
    total: 2,
    items: [{ reference: first }],
  });
  expect(await searchCases(office.officer, { page: 3, pageSize: 1 })).toMatchObject({ total: 2, items: [] });
});

test('a query is text, whatever it holds', async () => {
  await office.received();
  for (const q of ['%', '_', '\\', "zz' | !'q:*", '\0', '\ud800', '(&)', ...Object.values(AWKWARD)])
    expect(await searchCases(office.officer, { q: q.slice(0, 200) }), q).toEqual(NOTHING);
  await expect(found('a'.repeat(201))).rejects.toMatchObject({ problems: [{ field: 'q' }] });
});

test('follows edited drafts and corrections', async () => {
  const draft = await office.file('LVA');
  await changeDraft(office.officer, draft, { stations: [site('A', 'Ludza')] });
  expect([await found('Zilupe'), await found('Ludza')]).toEqual([[], [draft]]);
  await discardDraft(office.officer, draft);
  expect(await found('Ludza')).toEqual([]);

  const reference = await office.received();
  const letter = { type: 'letter', party: 'RUS', letter: 'K-811', subject: 'Azimuth', on: day(0) };
  await writeLetter(office.officer, reference, { ...letter, attachments: [file('a.txt', 'mast')] });
  const correct = (corrects, change) => correctCase(office.officer, reference, { corrects, reason: 'Slip', ...change });
  const hits = () =>
    Promise.all(['K-811', 'K-822', 'mast'].map(async (q) => (await found(q)).length + (await letters(q)).length));
  await correct(3, { replacement: { letter: 'K-822' } });
  expect(await hits()).toEqual([0, 2, 2]);
  await correct(4, { voids: true });
  expect(await hits()).toEqual([2, 0, 2]);
  await correct(3, { voids: true });
  expect(await hits()).toEqual([0, 0, 0]);
});

test('gives no hint of drafts, held-back assignments, notes, scans or a competitor', async () => {
  vi.stubEnv('BORDERBAND_PARTIES', 'LVA,RUS');
  const [latvian, russian] = [await addActor('LVA', 'admin'), await addActor('RUS', 'officer')];
  const [alfa, beta] = [await addActor('LVA', 'operator', 'Alfa'), await addActor('LVA', 'operator', 'Beta')];
  await addActor('RUS', 'operator', 'Gamma');
  const own = [{ ...site('A', 'Zilupe'), operator: 'Alfa' }, site('B', 'Pasiene')];
  const { reference } = await createRequest(latvian, { requestingParty: 'LVA', stations: own });
  for (const q of ['', reference, 'Zilupe']) expect(await searchCases(russian, { q })).toEqual(NOTHING);

  await recordAct(latvian, reference, { type: 'send', channel: 'fax', assignments: ['A'] });
  const before = await searchCases(russian, { q: 'Zilupe' });
  await addNote(latvian, reference, { text: 'Zilupe doubt', attachments: [file('memo.txt', 'whisper')] });
  expect(await searchCases(russian, { q: 'Zilupe' })).toEqual({ ...before, total: 1 });
  for (const q of ['Pasiene', 'Zilupe Pasiene', 'doubt', 'memo', 'whisper']) {
    expect(await found(q, latvian), q).toEqual([reference]);
    for (const user of [russian, alfa]) expect(await searchCases(user, { q }), q).toEqual(NOTHING);
  }
  expect([await stations('Zilupe', alfa), await stations('Zilupe', beta), await stations('Pasiene', russian)]).toEqual([
    ['Zilupe'],
    [],
    [],
  ]);

  const application = (await submitApplication(alfa, { stations: [site('C', 'Dagda')] })).reference;
  const proposal = await proposePreliminary(alfa, { counterpartOperator: 'Gamma', stations: [site('D', 'Dagda')] });
  const scan = { type: 'letter', subject: 'Question', text: 'Why?', attachments: [file('scan.txt', 'rival')] };
  await writeLetter(latvian, proposal.reference, scan);
  const all = (q) => Promise.all([latvian, russian, alfa, beta].map(async (user) => (await found(q, user)).sort()));
  const [both, one] = [[application, proposal.reference].sort(), [proposal.reference]];
  expect(await all('Dagda')).toEqual([both, one, both, []]);
  expect(await all('rival')).toEqual([one, one, [], []]);
  await fileReport(latvian, reportOf());
  await expectAccessOfCases();
});

test('conditions that may speak of a competitor are for staff alone', async () => {
  const alfa = await addActor('LVA', 'operator', 'Alfa');
  await office.enter(await office.received(), { type: 'agree', letter: '9', conditions: 'Lower both masts' });
  expect([await stations('masts'), await stations('masts', alfa)]).toEqual([['Zilupe', 'Pasiene'], []]);
});

test('an imported case is found by its own number until the import is undone', async () => {
  const rows = [
    'Lietas Nr.;Virziens;Nosūtīts;Rezultāts;id;kind;latitude;longitude;frequency_mhz;bandwidth_mhz;eirp_dbm;antenna_height_m',
    'K-3-9;out;01.06.2021;deemed agreed;D;base;56.4;28.05;806;10;60;40',
  ];
  const { name, base64 } = file('old.csv', rows.join('\n'));
  const { id } = await importPast(office.officer, { file: { name, base64 } });
  expect(await found('k-3-9')).toEqual(['LVA-2021-0001']);
  await undoPastImport(office.officer, id, { reason: 'Wrong file' });
  for (const q of ['', 'k-3-9', 'wrong']) expect(await found(q), q).toEqual([]);
});

async function pdfOf(text) {
  const pdf = new PDFDocument().font(readFileSync('node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf'));
  pdf.text(text).end();
  return Buffer.concat(await pdf.toArray());
}

test('reads plain text at once and the rest in the worker, and a damaged file fails nothing', async () => {
  const reference = await office.received();
  const docx = await Packer.toBuffer(
    new Document({ sections: [{ children: [new Paragraph('Par staciju Kārsava')] }] }),
  );
  const edoc = zipSync({
    mimetype: Buffer.from('application/vnd.etsi.asic-e+zip'),
    'Lēmums.pdf': await pdfOf('Viļaka'),
    'bad.pdf': Buffer.from('%PDF'),
  });
  const attachments = [
    file('1251.txt', Buffer.from('d1f2e0edf6e8ff20cff1eae8e2eaee', 'hex')),
    file('utf16.txt', Buffer.from('\ufeffBaltinava', 'utf16le')),
    file('long.txt', `${'word '.repeat(60_000)}Šķaune`),
    file('a.pdf', await pdfOf('Станция Пыталово работает')),
    file('a.docx', docx),
    file('a.xlsx', workbook({ Notes: [['Remark'], ['Istra']] })),
    file('a.edoc', edoc),
    file('Torn.docx', docx.subarray(0, 500)),
  ];
  await office.enter(reference, { type: 'dispute', attachments });
  for (const q of ['станция', 'Baltinava', 'torn.docx']) expect(await found(q), q).toEqual([reference]);
  while (await db().searchRow.count({ where: { unread: { not: null } } })) await sweep();
  await office.enter(reference, { type: 'close-dispute' });
  for (const q of ['skaune', 'Pytalovo', 'Карсава', 'Istra', 'lemums', 'vilaka'])
    expect(await found(q), q).toEqual([reference]);
  expect((await searchCases(office.officer, { q: 'Istra' })).items[0].matches).toMatchObject([
    { field: 'file', label: 'a.xlsx' },
  ]);
}, 90_000);

/** Every user finds exactly the cases that they can open, and the entries that their register holds. */
async function expectAccessOfCases() {
  const [cases, entries] = [await db().case.findMany(), await db().registerEntry.findMany()];
  expect(new Set(cases.map(({ kind }) => kind)).size).toBe(4);
  for (const { id } of await db().user.findMany({ where: { active: true } })) {
    const user = await findActor({ id });
    const open = [];
    for (const { reference } of cases)
      await getCase(user, reference).then(
        () => open.push(reference),
        () => {},
      );
    const { items } = await searchCases(user, { pageSize: 200 });
    expect(items.map(({ reference }) => reference).sort()).toEqual(open.sort());
    const held = await db().registerEntry.findMany({ where: { AND: [entriesVisibleTo(user), { fallenAway: false }] } });
    const ids = new Set();
    for (const q of new Set(entries.map(({ stationId }) => stationId)))
      for (const each of (await searchStations(user, { q, pageSize: 200 })).items) ids.add(each.id);
    expect(ids).toEqual(new Set(held.map((each) => each.id)));
  }
}

test('what the release stored is found, by those who may see it', async () => {
  const url = await releasedDatabase();
  await migrate(url);
  await disconnect();
  vi.stubEnv('DATABASE_URL', url);
  vi.stubEnv('BORDERBAND_PARTIES', undefined);
  await catchUp();
  expect(await db().case.count({ where: { lacksSearch: true } })).toBe(0);
  await expectAccessOfCases();
  const note = await db().note.findFirstOrThrow({ include: { case: true } });
  const author = await findActor({
    id: (await db().user.findFirst({ where: { party: note.party, operatorId: null, active: true } })).id,
  });
  expect(await found(note.text.slice(0, 100), author)).toContain(note.case.reference);
  await disconnect();
}, 90_000);
