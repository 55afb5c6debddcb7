import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { verifyDossier } from '@/lib/documents/dossier/verify';
import { readExchangeFile } from '@/lib/formats/exchange-file/exchange-file';
import { createToken } from '@/lib/server/accounts/own-tokens';
import { restoreAndOpen } from '@/lib/server/backup/testing/backups';
import { db, disconnect } from '@/lib/server/database/client';
import { catchUp } from '@/lib/server/jobs/catch-up';
import { deliverMail, endPauses } from '@/lib/server/jobs/deliver';
import { sweep } from '@/lib/server/jobs/sweep';
import { addActor } from '@/lib/server/jobs/testing/office';
import { moveClockTo } from '@/lib/server/platform/clock';
import { migrate } from '@/lib/server/runtime/migrate';
import { createDatabase, resetDatabase } from '@/lib/server/testing/database';
import { lost, released, releasedDatabase, releasedFile } from '@/lib/server/testing/release';
import { startSmtp } from '@/lib/server/testing/smtp';
import { dispatch } from './dispatch';

const { answers } = released.users.officer;
const CASE = /^\/(requests|preliminary-coordinations|interference-reports|applications)\/[\w-]+$/;
const cases = Object.keys(answers).filter((path) => CASE.test(path));
const letters = Object.keys(answers).flatMap((path) => (path.startsWith('/outbox/') ? answers[path].body : []));
const recorded = cases.filter((path) => answers[path].body.acts?.length !== 0);

/** `user` is a name in the recording, or else a token. */
async function call(user, path, given?) {
  const url = new URL(`http://localhost${path}`);
  const headers = { Authorization: `Bearer ${released.users[user]?.token ?? user}` };
  const request = new Request(url, { method: given ? 'POST' : 'GET', headers, body: JSON.stringify(given) });
  const response = await dispatch(request, url.pathname.split('/').slice(1));
  const bytes = Buffer.from(await response.arrayBuffer());
  const body = response.headers.get('content-type')?.includes('json') ? JSON.parse(String(bytes)) : undefined;
  return { status: response.status, bytes, body, sha256: createHash('sha256').update(bytes).digest('hex') };
}

const rowsOf = (text) => parse(text, { bom: true, columns: true });

const INTENDED = [
  // A letter of every kind of case names its act.
  /^\/outbox\S*\.(actNumber: null → \d+|reference: null → "(PC|HI)-[\w-]+")$/,
  // A step names only the sites that it concerns, and P2 was withdrawn.
  /^\/steps\S*\.title: "Kārsava P1, Kārsava P2" → "Kārsava P1"$/,
  // An exchange file's own digest covers the keys that it has gained. The act's hash is in `content`.
  /\/exchange-file\.body\.sha256: /,
  // Proof of the other Party's receipt now has an exchange file.
  /^\/requests\/LVA-2026-(0001\/acts\/[349]|0002\/acts\/2)\/exchange-file\./,
];

async function differences(user) {
  const found = [];
  for (const [path, { text, ...then }] of Object.entries(released.users[user].answers)) {
    const now = await call(user, path);
    found.push(...lost(then, now, path), ...(text ? lost(rowsOf(text), rowsOf(now.bytes), path) : []));
  }
  return found.filter((difference) => !INTENDED.some((pattern) => pattern.test(difference)));
}

async function chainOf(path, user = 'officer') {
  const { status, bytes, body } = await call(user, `${path}/dossier`);
  expect(status, `${path} ${body?.detail}`).toBe(200);
  const { findings, chain } = verifyDossier(bytes);
  expect(findings, path).toEqual([]);
  return chain;
}

function opened(open) {
  beforeAll(async () => {
    vi.stubEnv('BORDERBAND_PARTIES', 'LVA');
    vi.stubEnv('BORDERBAND_URL', 'https://borderband.example.org');
    moveClockTo(new Date(released.now));
    await open();
    await catchUp();
  });
}

describe("the release's database", () => {
  opened(async () => {
    const url = await releasedDatabase();
    await migrate(url);
    await disconnect();
    process.env.DATABASE_URL = url;
  });

  it.each(Object.keys(released.users))('gives %s every answer, letter, file and column as before', async (user) => {
    expect(await differences(user)).toEqual([]);
  });

  it('has its letters in the register', async () => {
    const booked = await db().letter.findMany({ include: { case: true } });
    expect(new Set(booked.map((each) => each.case.kind))).toEqual(new Set(['request', 'preliminary', 'interference']));
    const mails = await db().mail.findMany({ where: { kind: 'letter', actNumber: { not: null } } });
    expect(mails.length).toBeGreaterThan(3);
    for (const { caseId, actNumber, subject } of mails)
      expect(booked).toContainEqual(expect.objectContaining({ caseId, acts: [actNumber], subject }));
  });

  it('gives every case a dossier that verifies, with the hashes that its letters printed', async () => {
    const hashes = [];
    for (const path of recorded) hashes.push(...(await chainOf(path)).map(({ hash }) => hash));
    const printed = letters.flatMap(({ text }) => text?.match(/\b[0-9a-f]{64}\b/g) ?? []);
    expect(printed.length).toBeGreaterThan(3);
    expect(hashes).toEqual(expect.arrayContaining(printed));
  });

  it.each(['LVA-2026-0001', 'RUS-2026-0001'])('has the chain of its dossier of %s, which verifies', async (name) => {
    const { findings, chain } = verifyDossier(readFileSync(releasedFile(`${name}-dossier.zip`)));
    expect(findings).toEqual([]);
    expect(await chainOf(`/requests/${name}`)).toEqual(chain);
  });

  it("keeps an officer's scans and name out of an operator's dossiers", async () => {
    const own = cases.filter(
      (path) => !path.startsWith('/requests') && released.users.alfa.answers[path].body.reference,
    );
    expect(own.length).toBeGreaterThan(3);
    for (const path of own) {
      const chain = JSON.stringify(await chainOf(path, 'alfa'));
      expect(chain).not.toMatch(path.startsWith('/applications') ? /Ilze/ : /minute\.txt|R-7\.txt/);
    }
  });

  it('sends the letters that were waiting as they were written, and the reminder that was due', async () => {
    const smtp = await startSmtp();
    onTestFinished(smtp.stop);
    vi.stubEnv('SMTP_URL', smtp.url);
    await endPauses();
    await sweep();
    await deliverMail();
    const waiting = letters.filter(({ state }) => state === 'queued');
    const sent = smtp.mails.filter(({ recipients }) => recipients.includes('rus@example.org'));
    const said = ({ subject, text }) => `${subject}\n${text.trim()}`;
    expect(waiting).toHaveLength(3);
    const reminder = expect.stringMatching(/^Urgent reminder: request for coordination LVA-2026-0002\n/);
    expect(sent.map(said).sort()).toEqual([...waiting.map(said).sort(), reminder]);
  });

  it('takes a note and a correction on every case, and keeps the earlier hashes', async () => {
    for (const path of recorded) {
      const before = await chainOf(path);
      const isApplication = path.startsWith('/applications');
      const user = isApplication ? answers[path].body.operator.toLowerCase() : 'officer';
      const replacement = isApplication ? { comment: 'Mended' } : { letter: 'L-99' };
      const correction = { type: 'correct', corrects: 1, reason: 'Misread', replacement };
      const isOperators = before[0].act.fromLetter === false;
      const by = isOperators ? answers[path].body.operators.LVA.toLowerCase() : user;
      const { status, body } = await call(by, `${path}/acts`, correction);
      expect.soft(status, `${path} ${body.detail}`).toBe(201);
      expect((await call('officer', `${path}/notes`, { text: 'Seen' })).status).toBe(201);
      expect.soft((await chainOf(path)).slice(0, -1)).toEqual(before);
    }
  });

  it('takes the next act of every open case', async () => {
    let added = 0;
    for (const path of cases) {
      const [user, route, act] = nextAct(path, answers[path].body) ?? [];
      if (!act) continue;
      const { status, body } = await call(user, `${path}/${route}`, act);
      expect.soft(status, `${path} ${body.detail}`).toBe(201);
      await chainOf(path);
      added += 1;
    }
    expect(added).toBeGreaterThan(12);
  });
});

function nextAct(path, { status, acts, stations, reportingParty, requestingParty }) {
  const officers = (act) => ['officer', 'acts', act];
  if (path.startsWith('/requests')) {
    if (acts.length === 0) return officers({ type: 'send', channel: 'fax' });
    return officers({ type: 'dispute', reason: `Contested with ${requestingParty}` });
  }
  if (path.startsWith('/preliminary'))
    return status === 'proposed' ? officers({ type: 'accept', party: 'RUS', letter: 'G-9' }) : undefined;
  if (path.startsWith('/interference'))
    return status === 'closed'
      ? undefined
      : officers({ type: status === 'open' ? 'answer' : 'close', text: 'Done', letter: `${reportingParty}-20` });
  const waiting = stations.filter(({ state }) => state === 'submitted').map(({ station }) => station.id);
  return waiting.length > 0 ? ['officer', 'decisions', { return: waiting, comment: 'Too late' }] : undefined;
}

describe("the release's backup", () => {
  opened(async () => restoreAndOpen(await createDatabase({ migrated: false }), releasedFile('installation.backup')));

  it('gives an officer every case as before', async () => {
    for (const path of cases) expect(lost(answers[path], await call('officer', path), path)).toEqual([]);
  });

  it('lets a decision or a letter that was entered in error be voided, in the kinds that had no corrections', async () => {
    const voided = new Set();
    for (const path of cases.filter((each) => !each.startsWith('/requests'))) {
      const before = (await call('officer', path)).body;
      const { acts } = before;
      const act = path.startsWith('/applications')
        ? acts.find(({ type }) => type === 'decide' && before.stations.some(({ state }) => state === 'returned'))
        : acts.length > 1 && (path.startsWith('/interference') || acts.at(-1).party === 'RUS') && acts.at(-1);
      if (!act) continue;
      const correction = { type: 'correct', corrects: act.number, voids: true, reason: 'Wrong file' };
      const { status, body } = await call('officer', `${path}/acts`, correction);
      expect(status, `${path} ${body.detail}`).toBe(201);
      expect((await call('officer', path)).body.acts[act.number - 1]).toMatchObject({ voided: true, hash: act.hash });
      await chainOf(path);
      voided.add(path.split('/')[1]);
    }
    expect([...voided]).toEqual(['preliminary-coordinations', 'interference-reports', 'applications']);
  });
});

/** Every name and every listed value that a schema has, however its alternatives are arranged. */
function namesIn(schema, path = ''): string[] {
  if (!schema) return [];
  return [
    ...(schema.enum ?? ('const' in schema ? [schema.const] : [])).map((value) => `${path}=${value}`),
    ...[...(schema.anyOf ?? schema.oneOf ?? schema.allOf ?? []), schema.items].flatMap((each) => namesIn(each, path)),
    ...Object.entries(schema.properties ?? {}).flatMap(([key, each]) => [
      `${path}.${key}`,
      ...namesIn(each, `${path}.${key}`),
    ]),
  ];
}

function surfaceOf({ paths }) {
  const json = (part) => part?.content?.['application/json']?.schema;
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, { parameters = [], requestBody, responses }]) =>
      [
        ...parameters.flatMap(({ name, schema }) => [`?${name}`, ...namesIn(schema, `?${name}`)]),
        ...namesIn(json(requestBody), 'body'),
        ...Object.entries(responses).flatMap(([status, answer]) => [status, ...namesIn(json(answer), status)]),
      ].map((name) => `${method} ${path} ${name}`),
    ),
  );
}

it('has every route, parameter, field and listed value of the release', async () => {
  const [then, now] = [surfaceOf(released.openapi), new Set(surfaceOf((await call('officer', '/openapi.json')).body))];
  expect(then.length).toBeGreaterThan(1000);
  expect(then.filter((name) => !now.has(name))).toEqual([]);
});

describe("the release's exchange files", () => {
  const files = Object.entries(answers).filter(
    ([path, { status }]) => path.endsWith('/exchange-file') && status === 200,
  );
  const bytesOf = (path) => Buffer.from(JSON.stringify(answers[path].body));

  it('are all read', () => {
    expect(files.length).toBeGreaterThan(8);
    for (const [path] of files) expect(readExchangeFile(bytesOf(path)).from).toBe('LVA');
  });

  it("are taken in by the other Party's installation", async () => {
    vi.stubEnv('BORDERBAND_PARTIES', 'RUS');
    await resetDatabase();
    const { token: officer } = await createToken(await addActor('RUS', 'officer'), { label: 'Test' });
    const takeIn = async (path) => {
      const file = { base64: bytesOf(path).toString('base64') };
      const { reviewed } = (await call(officer, '/exchange-files/previews', file)).body;
      const { status, body } = await call(officer, '/exchange-files', { ...file, reviewed });
      expect(status, `${path} ${body.detail}`).toBe(201);
      return (await call(officer, `/requests/${body.reference}`)).body;
    };
    await takeIn('/requests/LVA-2026-0001/acts/1/exchange-file');
    const { acts, assignments } = await takeIn('/requests/LVA-2026-0001/acts/2/exchange-file');
    expect(acts.map(({ type, on }) => `${type} ${on}`)).toEqual(['send 2026-01-05', 'cover-fax 2026-01-05']);
    expect(assignments.map(({ id }) => id)).toEqual(['A', 'B', 'C']);
  });
});
