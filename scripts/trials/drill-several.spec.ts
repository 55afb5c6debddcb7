import { randomUUID } from 'node:crypto';
import { startWorker } from '../../e2e/support/command';
import { apiClient, stationsOf } from '../../e2e/support/api';
import { expect, test } from '../../e2e/support/test';
import { startExternalPostgres } from './support/processes';
import { expectLettersOut, expectWholeRecord, SEND, staff } from './support/record';

const REQUESTS = 12;

test('two servers and two workers on one Postgres act as one', async ({ install }) => {
  const postgres = await startExternalPostgres();
  const env = { DATABASE_URL: postgres.url, BORDERBAND_SECRET: randomUUID() };
  const first = await install({ parties: 'LVA', now: '2026-03-02T10:00:00Z', env, start: false });
  const { SMTP_URL, TEST_CLOCK_FILE } = first.env;
  const second = await install({ parties: 'LVA', env: { ...env, SMTP_URL, TEST_CLOCK_FILE }, start: false });
  const workers = [];
  try {
    // All four race to migrate the empty database.
    const addWorker = async () => workers.push(await startWorker(first.env));
    await Promise.all([first.start(), second.start(), addWorker(), addWorker()]);
    const token = await staff(first);
    const apis = [first, second].map((site) => apiClient(site, token));
    const fromBoth = (call) => Promise.all(apis.map(call));

    const references = await Promise.all(Array.from({ length: REQUESTS }, (_, index) => apis[index % 2].file('LVA')));
    expect(new Set(references).size).toBe(REQUESTS);
    for (const reference of references) {
      const sent = await fromBoth((api) => api.act(reference, SEND));
      expect(sent.map(({ status }) => status).sort()).toEqual([201, 409]);
      expect((await apis[0].act(reference, { type: 'cover-fax' })).status).toBe(201);
      expect((await apis[1].act(reference, { type: 'receipt' })).status).toBe(201);
      const [one, other] = await fromBoth((api) => api.get(`/requests/${reference}`));
      expect([one.status, one.body]).toEqual([200, other.body]);
    }
    const [one, other] = await fromBoth((api) => api.post('/checks', { stations: stationsOf('LVA') }));
    expect([one.status, one.body]).toEqual([200, other.body]);
    await expectLettersOut(first);

    first.moveClockTo('2026-05-14T10:00:00Z');
    await Promise.all(Array.from({ length: 8 }, () => first.sweep()));
    expect(await expectLettersOut(first)).toEqual({ letters: 2 * REQUESTS, repeats: 0 });
    for (const { acts } of await expectWholeRecord(first, new Map()))
      expect(acts.map(({ body }) => body.type)).toEqual(['send', 'cover-fax', 'receipt', 'remind']);
  } finally {
    await Promise.all([first, second, ...workers].map((each) => each.stop()));
    await postgres.remove();
  }
});
