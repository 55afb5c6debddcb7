import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { Validator } from '@seriousme/openapi-schema-validator';
import { parse } from 'csv-parse/sync';
import { apiClient, attachment, expectProblem, shareInstallation, stationsOf } from './support/api';
import { expect, test } from './support/test';

const shared = shareInstallation('LVA', { officer: { party: 'LVA', role: 'officer' } });
const SEND = { type: 'send', channel: 'fax', on: '2025-02-28', letter: '1' };
const RECEIPT = { type: 'receipt', on: '2025-03-03' };

// First, since pending requests would count as neighbours.
test('a check gives what the command line gives', async () => {
  const file = 'lib/compliance/fixtures/stations.csv';
  const cast = (value) => (value === '' ? null : Number.isNaN(Number(value)) ? value : Number(value));
  const stations = parse(readFileSync(file), { columns: true, cast });
  const { status, body } = await shared.officer.post('/checks', { stations });
  expect([status, body.stations.length]).toEqual([200, stations.length]);
  expect(body).toEqual(JSON.parse((await shared.installation.cli('check', file, '--json')).stdout));
});

test('every timeline gives its statuses', async () => {
  const { officer } = shared;
  for (const timeline of JSON.parse(readFileSync('lib/procedures/request/fixtures/timelines.json', 'utf8'))) {
    const reference = await officer.file(timeline.requestingParty);
    for (const { refused, ...act } of timeline.acts) {
      const { status, body } = await officer.act(reference, act);
      expect(status, `${timeline.name}: ${body.detail}`).toBe(refused ? 409 : 201);
    }
    for (const { on, assignment, ...expected } of timeline.expect) {
      const { assignments, acts } = (await officer.get(`/requests/${reference}?on=${on}`)).body;
      expect(
        assignments.find(({ id }) => id === assignment),
        timeline.name,
      ).toMatchObject(expected);
      expect(acts).toHaveLength(timeline.acts.filter((act) => !act.refused && act.on <= on).length);
    }
  }
});

test("an unhosted Party's irregular letters are recorded, flagged and move nothing", async () => {
  const { officer } = shared;
  const flags = async (reference) =>
    (await officer.get(`/requests/${reference}`)).body.acts.flatMap((act) => act.flags.map(({ code }) => code));
  const early = { type: 'remind', channel: 'fax', on: '2025-04-01', letter: '2' };
  const incoming = await officer.file('RUS', SEND, RECEIPT, early, { type: 'reminder-receipt', on: '2025-04-02' });
  expect(await officer.statuses(incoming)).toEqual(['reminder-due', 'reminder-due']);
  expect(await flags(incoming)).toEqual(['reminder-too-early', 'reminder-was-early']);

  const outgoing = await officer.file('LVA', SEND, {
    type: 'agree',
    on: '2025-03-05',
    letter: '2',
    assignments: ['A'],
  });
  expectProblem(await officer.act(outgoing, { type: 'object' }), 422, 'act-needs-letter');
  expect((await officer.act(outgoing, { type: 'object', letter: '3', assignments: ['A', 'B'] })).status).toBe(201);
  expect(await officer.statuses(outgoing)).toEqual(['agreed', 'objected']);
  expect(await flags(outgoing)).toEqual(['already-agreed', 'lacks-calculations', 'lacks-counter-proposal']);

  const misplaced = (party, longitude) => ({
    requestingParty: party,
    stations: [{ ...stationsOf(party)[0], longitude }],
  });
  expect((await officer.post('/requests', misplaced('RUS', 27))).status).toBe(201);
  expectProblem(await officer.post('/requests', misplaced('LVA', 29)), 422, 'outside-territory');
});

test('an attachment of 25 MB comes back as sent and never as a page, and one byte more is refused', async () => {
  const { officer } = shared;
  const reference = await officer.file('LVA');
  const content = Buffer.alloc(25 * 1024 * 1024, '<p>Ludza</p>');
  const over = attachment(Buffer.concat([content, Buffer.from('!')]));
  expectProblem(await officer.act(reference, { type: 'send', attachments: [over] }), 413, 'attachment-too-large');
  const page = attachment(content, 'Aprēķins "1".html', 'text/html');
  expect((await officer.act(reference, { ...SEND, attachments: [page] })).status).toBe(201);
  const [{ sha256 }] = (await officer.get(`/requests/${reference}`)).body.acts[0].attachments;
  const { bytes, headers } = await officer.get(`/requests/${reference}/files/${sha256}`);
  expect(bytes.equals(content)).toBe(true);
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-type': 'application/octet-stream',
    'content-disposition': expect.stringMatching(/^attachment;.*Apr%C4%93%C4%B7ins/),
    'x-content-type-options': 'nosniff',
  });
  expectProblem(await officer.get(`/requests/${await officer.file('LVA')}/files/${sha256}`), 404);
});

test('an Idempotency-Key makes a repeat harmless', async () => {
  const { officer } = shared;
  const key = (value) => ({ 'Idempotency-Key': value });
  const total = async () => (await officer.get('/requests')).body.total;
  const before = await total();
  const draft = { requestingParty: 'LVA', stations: stationsOf('LVA') };
  const create = () => officer.post('/requests', draft, key('draft'));
  const answers = [...(await Promise.all(Array.from({ length: 15 }, create))), await create()];
  const { reference } = answers[0].body;
  for (const answer of answers) expect(answer).toMatchObject({ status: 201, body: { reference } });
  expect(await total()).toBe(before + 1);
  const other = { ...draft, stations: draft.stations.slice(1) };
  expectProblem(await officer.post('/requests', other, key('draft')), 422, 'idempotency-key-reused');

  const twice = async (method, path, body?) => {
    const call = async () => (await officer.call(method, path, body, key(method))).status;
    return [await call(), await call()];
  };
  expect(await twice('PATCH', `/requests/${reference}`, { remove: ['B'] })).toEqual([200, 200]);
  expect(await twice('DELETE', `/requests/${await officer.file('LVA')}`)).toEqual([200, 200]);

  expectProblem(await officer.act(reference, RECEIPT, key('POST')), 409);
  await officer.act(reference, SEND);
  expect(await twice('POST', `/requests/${reference}/acts`, RECEIPT)).toEqual([201, 201]);
  expect((await officer.get(`/requests/${reference}`)).body.acts).toHaveLength(2);
});

test('a refused letter shows in the outbox and is sent again to a corrected address', async () => {
  const { officer, installation } = shared;
  expect((await installation.cli('party', 'set', 'RUS', '--email', 'wrong@rus.example')).status).toBe(0);
  installation.smtp.refuse(550);
  const reference = await officer.file('LVA', { type: 'send', channel: 'email' });
  const letters = async (state) => (await officer.get(`/outbox?kind=letter&state=${state}`)).body.items;
  await expect.poll(() => letters('failed')).toMatchObject([{ reference, address: 'wrong@rus.example' }]);
  const [{ id }] = await letters('failed');
  installation.smtp.accept();
  expect((await officer.post(`/outbox/${id}/send-again`, { address: 'right@rus.example' })).status).toBe(200);
  await expect.poll(() => letters('accepted')).toMatchObject([{ id, address: 'right@rus.example' }]);
  expect((await officer.get(`/outbox/${id}`)).body.text).toContain(reference);
  expectProblem(await officer.post(`/outbox/${id}/send-again`), 409, 'mail-not-failed');
});

test('openapi.json is valid, and what it lists is served, with a token only', async () => {
  const anonymous = apiClient(shared.installation);
  const { body: description } = await anonymous.get('/openapi.json');
  expect(await new Validator().validate(structuredClone(description))).toEqual({ valid: true });
  const listed = Object.entries(description.paths).flatMap(([path, methods]) =>
    Object.entries(methods)
      .filter(([, operation]) => !operation.security)
      .map(([method]) => `${method.toUpperCase()} ${path.replace('/api/v1', '')}`),
  );
  const documented = [...readFileSync('docs/api.md', 'utf8').matchAll(/`([A-Z]+ \/(?!api)[^`?]*)[^`]*`/g)];
  expect(listed).toEqual(expect.arrayContaining(documented.map(([, route]) => route)));
  for (const [method, path] of listed.map((route) => route.split(' '))) {
    expectProblem(await anonymous.call(method, path), 401);
    const { status, body } = await shared.officer.call(method, path);
    expect(status, path).toBeLessThan(500);
    expect(body.code, path).not.toBe('no-such-route');
  }
  for (const path of ['', '/nothing']) expectProblem(await shared.officer.get(path), 404, 'no-such-route');
});

test('no awkward value makes the server fail', async () => {
  const { officer } = shared;
  const texts = [
    'a\0b',
    '\ud800',
    "'; --%_\\",
    '{a} <b>',
    '__proto__',
    '0000-01-01',
    '0001-01-01',
    '9999-12-31',
    '2025-02-30',
  ];
  const failures = [];
  const attempt = async (method, path, body?) => {
    const { status } = await officer.call(method, path, body, { 'Idempotency-Key': crypto.randomUUID() });
    if (status >= 500) failures.push(`${method} ${path} ${JSON.stringify(body)?.slice(0, 300)}`);
  };
  const [station] = stationsOf('LVA');
  for (const value of [...texts, null, 1e308, [[]], { toString: 1 }]) {
    const path = `/requests/${await officer.file('LVA')}`;
    for (const field of ['id', 'name', 'operator', 'latitude', 'effective_height_m', 'in_use_on', 'pattern']) {
      const stations = [{ ...station, [field]: value }];
      await attempt('POST', '/checks', { stations });
      await attempt('PATCH', path, { stations });
    }
    await attempt('POST', '/requests', { requestingParty: value, stations: [value] });
    await attempt('POST', `${path}/acts`, { ...SEND, on: value });
    await attempt('POST', `${path}/acts`, { type: 'send', channel: 'fax', paragraph: value });
    await attempt('POST', `${path}/acts`, { type: 'receipt', on: value });
    for (const fields of [
      ...['type', 'letter', 'until', 'reason', 'party', 'version'].map((field) => ({ [field]: value })),
      { assignments: [value] },
      { attachments: [{ name: value, contentType: value, base64: 'QQ==' }] },
      { type: 'correct', corrects: 1, reason: 'Misread', replacement: { letter: value, assignments: [value] } },
    ]) {
      await attempt('POST', `${path}/acts`, { type: 'ask-extra-time', letter: '2', ...fields });
    }
    await attempt('POST', `${path}/notes`, { text: value });
    await attempt('PUT', `${path}/responsible`, { userId: value });
    await attempt('POST', `${path}/acts`, JSON.stringify(value));
    await attempt('GET', path);
  }
  const sent = `/requests/${await officer.file('LVA', SEND, RECEIPT)}`;
  const places = ['/requests/', `${sent}?on=`, `${sent}/files/`, '/outbox/', '/outbox?search='];
  const filters = ['q', 'dueBy', 'operator', 'responsible', 'page'].map((name) => `/requests?${name}=`);
  for (const text of texts) {
    for (const place of [...places, ...filters]) await attempt('GET', place + encodeURIComponent(text.toWellFormed()));
  }
  for (const body of ['', '{', Buffer.from([0xff]), '['.repeat(100_000) + ']'.repeat(100_000)]) {
    await attempt('POST', `${sent}/acts`, body);
  }
  expect(failures).toEqual([]);
});

test("the manual's example runs", async () => {
  const { url, addUser } = shared.installation;
  const [, example] = /```js\n(.*?)```/s.exec(readFileSync('docs/api.md', 'utf8'));
  const env = { BORDERBAND_URL: url, TOKEN: (await addUser({ party: 'LVA', role: 'officer' })).token };
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', example], { env });
  const promised = [...example.matchAll(/console\.log.* \/\/ (.*)/g)].map(([, line]) => line);
  expect(stdout.trim().split('\n')).toEqual(promised);
});
