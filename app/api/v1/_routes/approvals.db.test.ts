import { expect, test } from 'vitest';
import { createToken } from '@/lib/server/accounts/own-tokens';
import { db } from '@/lib/server/database/client';
import { storeContact } from '@/lib/server/installation/contacts';
import { addActor, openOffice } from '@/lib/server/jobs/testing/office';
import { dispatch } from './dispatch';

const office = openOffice();

test('a letter answers 202 once for each key, its author 403, and its approver 201', async () => {
  const chief = await addActor('LVA', 'admin');
  const reference = await office.file('LVA');
  await storeContact(db(), 'LVA', { requiresApproval: true });
  async function post(user, path, body, more = {}) {
    const { token } = await createToken(user, { label: 'Test' });
    const call = { method: 'POST', headers: { Authorization: `Bearer ${token}`, ...more }, body: JSON.stringify(body) };
    const answer = await dispatch(new Request(`http://127.0.0.1/api/v1/${path}`, call), path.split('/'));
    return [answer.status, await answer.json()];
  }
  const send = () =>
    post(office.officer, `requests/${reference}/acts`, { type: 'send', channel: 'email' }, { 'Idempotency-Key': 'a' });
  const [status, { approval }] = await send();
  expect([status, await send(), await db().act.count()]).toEqual([202, [202, { approval }], 0]);

  const returned = await post(chief, `approvals/${approval}`, { decision: 'return', comment: 'Number it' });
  expect(returned).toMatchObject([200, { state: 'returned', comment: 'Number it' }]);
  const [, { id }] = await post(office.officer, `approvals/${approval}/take-up`, { letter: '7' });
  const approve = (user) => post(user, `approvals/${id}`, { decision: 'approve' }, { 'Idempotency-Key': 'b' });
  expect((await approve(office.officer))[0]).toBe(403);
  for (let repeat = 0; repeat < 2; repeat++)
    expect(await approve(chief)).toMatchObject([201, { state: 'sent', reference, registryNumber: '7' }]);
  expect(await db().act.count()).toBe(1);
});
