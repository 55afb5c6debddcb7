import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { isRefusal } from '@/lib/i18n/problem';
import { inTransaction } from '../database/client';
import { addActor } from '../jobs/testing/office';
import { findOperations } from '../testing/find-operations';
import { EVERYBODY, USERS } from './testing/table';

// Each subject brings its rows, the data that they need, and the marked texts in it with those who may read each.
const subjects = Object.values(import.meta.glob(['./testing/*.ts', '!./testing/table.ts'], { eager: true }));
const rows = subjects.flatMap((subject) => subject.rows);
const secrets = Object.assign({}, ...subjects.map((subject) => subject.secrets));
const users = {};

beforeAll(async () => {
  vi.stubEnv('BORDERBAND_PARTIES', 'LVA,RUS');
  // Nothing is delivered here, but with no mail server set, no notice would be queued to be searched for secrets.
  vi.stubEnv('SMTP_URL', 'smtp://127.0.0.1:1');
  for (const [name, who] of Object.entries(USERS)) users[name] = await addActor(...who);
  for (const subject of subjects) await subject.prepare?.(users);
});

/** Runs an operation and takes back all that it stored. */
async function attempt(run) {
  const undo = new Error('Undo');
  let answer;
  const error = await inTransaction(async () => {
    answer = await run();
    throw undo;
  }).catch((thrown) => thrown);
  if (error === undo) return { outcome: 'done', answer };
  if (!isRefusal(error)) throw error;
  return {
    outcome: error.kind === 'not-found' || error.kind === 'forbidden' ? error.kind : error.message,
    answer: error.problems,
  };
}

function secretsIn(answer, reader) {
  const text = JSON.stringify(answer ?? null, (_, value) =>
    value?.type === 'Buffer' ? Buffer.from(value.data).toString() : value,
  );
  return Object.keys(secrets).filter((secret) => text.includes(secret) && !secrets[secret].includes(reader));
}

describe('every operation, as every role of both Parties', () => {
  test.for(rows)('$operation: $what', async ({ run, may, see }) => {
    const [found, expected] = [{}, {}];
    for (const name of EVERYBODY) {
      const { outcome, answer } = await attempt(() => run(users[name]));
      found[name] = [outcome, ...secretsIn(answer, name)];
      expected[name] = [may.includes(name) ? 'done' : see.includes(name) ? 'forbidden' : 'not-found'];
    }
    expect(found).toEqual(expected);
  });
});

test('no mail tells its recipient what they may not read', async () => {
  const mails = await inTransaction((tx) => tx.mail.findMany());
  const leaks = EVERYBODY.flatMap((name) =>
    secretsIn(
      mails.filter(({ address, toParty }) => address === users[name].email || `${toParty} officer` === name),
      name,
    ).map((secret) => [name, secret]),
  );
  expect(mails.length).toBeGreaterThan(0);
  expect(leaks).toEqual([]);
});

test('no operation is missing from the table', { timeout: 180_000 }, async () => {
  const folder = fileURLToPath(new URL('..', import.meta.url));
  const files = readdirSync(folder, { recursive: true })
    .filter((path) => /\.tsx?$/.test(path) && !/\.test\.|(^|\/)(testing|generated)\//.test(path))
    .map((path) => folder + path);
  const operations = findOperations(files, `${folder}accounts/actor.ts`);
  expect(operations.length).toBeGreaterThan(20);

  // By the function itself, since two may bear one name.
  const missing = [];
  for (const { file, path } of operations) {
    const operation = path.reduce((holder, key) => holder[key], await import(file));
    if (!rows.some(({ of }) => of === operation)) missing.push(`${path.join('.')} in ${file.slice(folder.length)}`);
  }
  expect(missing).toEqual([]);
});
