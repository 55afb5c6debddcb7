import { writeFileSync } from 'node:fs';
import { createTransport } from 'nodemailer';
import { makeSeal } from '../lib/server/seal/testing/seals';
import { attachment, expectProblem, shareInstallation, stationsOf } from './support/api';
import { expect, test } from './support/test';

// The routes and flags that outside programs rely on, called as such a program would.
test.describe.configure({ mode: 'serial' });
const shared = shareInstallation('LVA', {
  officer: { party: 'LVA', role: 'officer' },
  admin: { party: 'LVA', role: 'admin' },
  alfa: { party: 'LVA', role: 'operator', operator: 'Alfa' },
});
const RUSSIA = 'letters@rus.example';
const toRussia = () => shared.installation.mails.filter(({ recipients }) => recipients.includes(RUSSIA));
function saved(name: string, content) {
  writeFileSync(test.info().outputPath(name), content);
  return test.info().outputPath(name);
}
async function message(mail: object) {
  const sent = await createTransport({ streamTransport: true, buffer: true }).sendMail({
    to: 'riga@lva.example',
    ...mail,
  });
  return { base64: sent.message.toString('base64') };
}

test('a mailed table becomes one letter, whose limits reach the check, the search and the statistics', async () => {
  const { officer, alfa, installation } = shared;
  await installation.setContact('RUS', RUSSIA);
  const reference = await officer.file('LVA', { type: 'send', channel: 'fax', on: '2026-02-02', letter: '4.1-7/12' });
  const content = 'id;Результат\nA;Согласовано при условии ЭИИМ не более 50 дБм\nB;Не согласовано\n';
  const mail = await message({
    from: RUSSIA,
    subject: `Ответ на ${reference}`,
    attachments: [{ filename: 'a.csv', content }],
  });
  const taken = await officer.post('/inbox', mail);
  expect(taken).toMatchObject({ status: 201, body: { kind: 'letter', senderKnown: true, references: [reference] } });
  expect(await officer.post('/inbox', mail)).toMatchObject({ status: 200, body: { id: taken.body.id } });
  expect(await officer.statuses(reference)).toEqual(['awaiting-receipt', 'awaiting-receipt']);

  const letter = { party: 'RUS', on: '2026-02-27', letter: 'Исх-77', attachments: [attachment()] };
  const { answers } = taken.body;
  expectProblem(await officer.post('/letters', { ...letter, answers: [...answers, { ...answers[0], id: 'C' }] }), 422);
  expect((await officer.post('/letters', { ...letter, answers })).status).toBe(201);
  expect(await officer.statuses(reference)).toEqual(['agreed', 'objected']);
  expect((await officer.get('/letters?q=исх-77')).body.items).toMatchObject([
    { party: 'RUS', references: [reference] },
  ]);

  const [asked] = stationsOf('LVA');
  const isCovered = async (eirp_dbm) =>
    'alreadyCoordinated' in (await officer.post('/checks', { stations: [{ ...asked, eirp_dbm }] })).body.stations[0];
  expect([await isCovered(60), await isCovered(50), await isCovered(45)]).toEqual([false, true, true]);

  for (const q of ['Карсава', 'исх-77', '4.1-7/12'])
    expect((await officer.get(`/cases?q=${encodeURIComponent(q)}`)).body.items, q).toMatchObject([
      { reference, kind: 'request' },
    ]);
  expect((await alfa.get('/cases?q=Pasiene')).body.total).toBe(0);
  expect((await officer.get('/statistics?year=2026')).body).toMatchObject({
    requests: { sent: 1, received: 0 },
    assignments: { sent: { agreed: 1, objected: 1 } },
  });
});

test('our answer waits for approval, leaves as one sealed mail, and comes back', async () => {
  const { officer, admin, installation } = shared;
  const seal = makeSeal({ flags: ['-passout', 'pass:'] });
  const flags = ['--approval', 'required', '--seal', saved('seal.p12', seal.seal)];
  expect(await installation.cli('party', 'set', 'LVA', ...flags)).toMatchObject({ status: 0 });
  const reference = await officer.file('RUS', { type: 'send', channel: 'fax', on: '2026-02-02', letter: '5' });
  const answers = [
    { reference, id: 'A', outcome: 'agree', limits: { antenna_height_m: 30 } },
    { reference, id: 'B', outcome: 'object', calculations: '70 dB', counterProposal: 'Turn it east' },
  ];
  const { status, body } = await officer.post('/letters', { party: 'LVA', channel: 'email', answers });
  expect([status, await officer.statuses(reference)]).toEqual([202, ['awaiting-receipt', 'awaiting-receipt']]);
  expectProblem(await officer.post(`/approvals/${body.approval}`, { decision: 'approve' }), 403);
  expect((await admin.post(`/approvals/${body.approval}`, { decision: 'approve' })).status).toBe(201);
  expect(await officer.statuses(reference)).toEqual(['agreed', 'objected']);
  await installation.sweep();
  await expect.poll(() => toRussia().length).toBe(1);
  const [sent] = toRussia();
  expect(sent.attachments[0].content.includes('ETSI.CAdES.detached')).toBe(true);

  const dossier = saved('dossier.zip', (await officer.get(`/requests/${reference}/dossier`)).bytes);
  expect((await installation.cli('verify', dossier, '--trust', saved('ours.pem', seal.pem))).status).toBe(0);
  expect((await installation.cli('verify', dossier, '--trust', saved('other.pem', makeSeal().pem))).status).toBe(1);

  const bounce = await message({
    ...{
      from: 'MAILER-DAEMON@rus.example',
      subject: 'Mail delivery failed',
      headers: { 'X-Failed-Recipients': RUSSIA },
    },
    text: `550 No such user\n\n------ This is a copy of the headers. ------\n\nMessage-ID: ${sent.messageId}\n`,
  });
  expect((await officer.post('/inbox', bounce)).body).toMatchObject({ kind: 'bounce', references: [reference] });
  expect((await officer.get('/outbox?state=bounced')).body.items).toMatchObject([{ reference, state: 'bounced' }]);
});

test('an edition changes a new check, and not a saved one', async () => {
  const { officer, admin, installation } = shared;
  const stations = [{ ...stationsOf('LVA')[0], id: 'Far', longitude: 26.5, eirp_dbm: 40 }];
  const { id } = (await officer.post('/saved-checks', { name: 'Spring', stations })).body;
  const edition = { inForceFrom: '2026-03-01', letter: 'A-5', figures: { leastDistance: 150 } };
  expectProblem(await officer.post('/editions', edition), 403);
  const made = await admin.post('/editions', edition);
  expect(made.status, made.body.detail).toBe(201);

  const verdictOf = ({ stations: [{ verdict }] }) => verdict;
  expect(verdictOf((await officer.get(`/saved-checks/${id}`)).body)).toBe('exempt');
  expect(verdictOf((await officer.post('/checks', { stations })).body)).toBe('coordination-required');
  const file = saved('edition.json', (await officer.get(`/editions/${made.body.id}`)).bytes);
  const { stdout } = await installation.cli(
    'check',
    saved('far.json', JSON.stringify(stations)),
    '--json',
    '--edition',
    file,
  );
  expect(verdictOf(JSON.parse(stdout))).toBe('coordination-required');
});
