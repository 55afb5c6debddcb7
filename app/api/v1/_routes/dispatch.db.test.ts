import { expect, test, vi } from 'vitest';
import { stationOf } from '@/lib/server/access/testing/table';
import { createToken } from '@/lib/server/accounts/own-tokens';
import { db } from '@/lib/server/database/client';
import { openOffice } from '@/lib/server/jobs/testing/office';
import { log } from '@/lib/server/platform/log';
import { dispatch } from './dispatch';

const office = openOffice();

test('a call is refused for its token, its route, its body or its key, and a fault of ours tells nothing', async () => {
  const { token } = await createToken(office.officer, { label: 'Test' });
  async function post(path, body, more = {}) {
    const headers = { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json', ...more };
    const answer = await dispatch(new Request(`http://127.0.0.1/api/v1/${path}`, { method: 'POST', headers, body }), [
      path,
    ]);
    return [answer.status, (await answer.json()).code];
  }
  const draft = (id) => JSON.stringify({ requestingParty: 'LVA', stations: [stationOf('LVA', { id })] });
  const key = { 'Idempotency-Key': 'one' };
  expect(await post('requests', draft('A'), { Authorization: 'Bearer guessed' })).toEqual([401, 'no-valid-token']);
  expect(await post('wishes', '{}')).toEqual([404, 'no-such-route']);
  expect(await post('requests', '{"stations":')).toEqual([422, 'not-json']);
  expect(await post('requests', draft('A'), key)).toEqual([201, undefined]);
  expect(await post('requests', draft('B'), key)).toEqual([422, 'idempotency-key-reused']);

  const logged = vi.spyOn(log, 'error').mockImplementation(() => undefined);
  await db().$executeRaw`ALTER TABLE "Request" RENAME TO "Lost"`;
  expect(await post('requests', draft('C'))).toEqual([500, 'unexpected']);
  expect(logged).toHaveBeenCalledOnce();
});
