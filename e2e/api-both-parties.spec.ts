import { apiClient, attachment, expectProblem, shareInstallation, stationsOf } from './support/api';
import { expect, test } from './support/test';

const shared = shareInstallation('LVA,RUS', {
  latvia: { party: 'LVA', role: 'officer' },
  russia: { party: 'RUS', role: 'officer' },
  viewer: { party: 'LVA', role: 'viewer' },
  operator: { party: 'LVA', role: 'operator', operator: 'Alfa' },
});
const SEND = { type: 'send', channel: 'fax' };
const attachments = [attachment()];

// First, while the list holds nothing else.
test('requests are listed, filtered and paged', async () => {
  const { latvia, russia } = shared;
  const draft = await latvia.file('LVA');
  const received = await latvia.file('LVA', { ...SEND, letter: 'Nr. 7/50%' }, { type: 'receipt', attachments });
  const incoming = await russia.file('RUS', { ...SEND, assignments: ['A'] });
  await russia.file('RUS');
  for (const [query, expected] of Object.entries({
    '': [incoming, received, draft],
    'sort=oldest&pageSize=2': [draft, received],
    'sort=oldest&pageSize=2&page=2': [incoming],
    'page=2': [],
    'direction=incoming': [incoming],
    'status=draft': [draft],
    'dueBy=2026-05-10': [],
    'dueBy=2026-05-11': [received],
    'operator=Beta': [received, draft],
    'responsible=none': [incoming],
    'q=karsava+%25': [received],
  })) {
    const { items } = (await latvia.get(`/requests?${query}`)).body;
    expect(
      items.map(({ reference }) => reference),
      query,
    ).toEqual(expected);
  }
  expect((await latvia.get('/requests?pageSize=1')).body).toMatchObject({ total: 3, page: 1, pageSize: 1 });
  expectProblem(await latvia.get('/requests?page=0'), 422);
});

test('of several errors the first is given: 401, 404, 403, 413, 422, 409', async () => {
  const { latvia, russia, viewer, operator, installation } = shared;
  const [draft, sent] = [await latvia.file('LVA'), await latvia.file('LVA', SEND)];
  const early = { type: 'remind', channel: 'fax' };
  const invalid = { ...early, on: 'yesterday' };
  const large = { ...invalid, attachments: [attachment(Buffer.alloc(25 * 1024 * 1024 + 1))] };
  expectProblem(await apiClient(installation).act(draft, invalid), 401);
  expectProblem(await apiClient(installation, 'bb_wrong').act(draft, large), 401);
  expectProblem(await russia.act(draft, large), 404);
  expectProblem(await operator.act(sent, invalid), 404);
  expectProblem(await viewer.act(sent, invalid), 403);
  expectProblem(await russia.act(sent, large), 403);
  expectProblem(await latvia.act(sent, large), 413);
  expectProblem(await latvia.act(sent, invalid), 422);
  expectProblem(await latvia.act(sent, early), 409);
  expectProblem(await russia.act(sent, { type: 'correct', corrects: 1, on: 'yesterday' }), 403);
  expectProblem(await viewer.post(`/requests/${sent}/notes`, 'x'.repeat(2 ** 21)), 403);
  expectProblem(await latvia.post(`/requests/${sent}/notes`, { attachments: large.attachments }), 413);
  expectProblem(await latvia.call('PUT', `/requests/${sent}/responsible`, 'x'.repeat(2 ** 21)), 413);
  for (const reader of [viewer, operator]) {
    expect((await reader.post('/checks', { stations: stationsOf('LVA') })).status).toBe(200);
    expectProblem(await reader.post('/requests', {}), 403);
  }
});

test('nobody acts for the other Party, or sees what it holds back', async () => {
  const { latvia, russia } = shared;
  expectProblem(await latvia.post('/requests', { requestingParty: 'RUS' }), 403);
  const reference = await latvia.file('LVA');
  expectProblem(await russia.get(`/requests/${reference}`), 404);
  await latvia.act(reference, { ...SEND, assignments: ['A'] });
  await latvia.post(`/requests/${reference}/notes`, { text: 'Ours alone' });
  expect(await latvia.statuses(reference)).toEqual(['awaiting-receipt', 'draft']);
  expect(await russia.statuses(reference)).toEqual(['awaiting-receipt']);
  expect(String((await russia.get(`/requests/${reference}`)).bytes)).not.toMatch(/Pasiene|Beta|"B"/);
  expect((await russia.get(`/requests/${reference}/notes`)).body.notes).toEqual([]);
  expectProblem(await russia.act(reference, { type: 'agree', assignments: ['B'] }), 422, 'act-unknown-assignment');
  for (const type of ['agree', 'object', 'ask-extra-time', 'dispute']) {
    expectProblem(await latvia.act(reference, { type, party: 'RUS', letter: '1', attachments }), 403);
  }
  for (const type of [
    'send',
    'cover-fax',
    'remind',
    'grant-extra-time',
    'propose',
    'accept-counter-proposal',
    'withdraw',
  ]) {
    expectProblem(await russia.act(reference, { type, channel: 'fax', letter: '1', attachments }), 403);
  }
});

test("a back-dated act and proof of the other's receipt need an attachment", async () => {
  const { latvia } = shared;
  const reference = await latvia.file('LVA');
  for (const [act, code] of [
    [{ ...SEND, on: '2026-03-01' }, 'act-needs-attachment'],
    [{ type: 'receipt' }, 'act-needs-proof'],
  ]) {
    expectProblem(await latvia.act(reference, act), 422, code);
    expect((await latvia.act(reference, { ...act, attachments })).status).toBe(201);
  }
});

test('of four answers at once one lands, and the others are told that the file has changed', async () => {
  const { latvia, russia } = shared;
  for (const namesVersion of [true, false]) {
    const reference = await latvia.file('LVA', SEND);
    const version = namesVersion ? (await russia.get(`/requests/${reference}`)).body.version : undefined;
    const answers = await Promise.all(
      ['1', '2', '3', '4'].map((conditions) => russia.act(reference, { type: 'agree', conditions, version })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409]);
    // A call that names no version and is read after the first has landed hears of the agreement itself.
    const told = namesVersion ? ['file-changed'] : ['file-changed', 'act-already-agreed'];
    for (const { body } of answers.filter(({ status }) => status === 409)) expect(told).toContain(body.code);
    expect((await russia.get(`/requests/${reference}`)).body.acts).toHaveLength(2);
  }
});
