import { expect, test } from 'vitest';
import { createToken } from '@/lib/server/accounts/own-tokens';
import { compose } from '@/lib/server/cases/inbox/testing/messages';
import { openOffice } from '@/lib/server/jobs/testing/office';
import { dispatch } from './dispatch';

const office = openOffice();

test('a message gives 201, then 200 with the same id, and its answers are what /letters takes', async () => {
  const reference = await office.received();
  const { token } = await createToken(office.officer, { label: 'Test' });
  const headers = { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' };
  async function call(path, input?) {
    const options = { headers, ...(input && { method: 'POST', body: JSON.stringify(input) }) };
    const answer = await dispatch(new Request(`http://127.0.0.1/api/v1/${path}`, options), path.split('/'));
    return { status: answer.status, body: await answer.json() };
  }
  const base64 = (await compose({ subject: reference, text: 'id;decision\nA;agreed\nB;?' })).toString('base64');
  const answers = [{ reference, id: 'A', outcome: 'agree' }];
  const message = { kind: 'letter', subject: reference, senderKnown: true, references: [reference], answers };

  const { status, body } = await call('inbox', { base64 });
  expect([status, body]).toMatchObject([201, message]);
  expect(await call('inbox', { base64 })).toMatchObject({ status: 200, body: { id: body.id } });
  expect((await call('inbox')).body).toMatchObject({ total: 1, items: [{ ...message, id: body.id }] });
  expect((await call(`inbox/${body.id}`)).body).toMatchObject(message);
  expect((await call('inbox/absent')).status).toBe(404);
  expect((await call('inbox', {})).status).toBe(422);
  const letter = { party: 'RUS', letter: '7', channel: 'email', answers: body.answers };
  expect((await call('letters', letter)).status).toBe(201);
});
