import { expect, test } from 'vitest';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { day } from '@/lib/procedures/request/testing/files';
import { once } from '../../accounts/once';
import { BYTES_PER_MB } from '../../files/limits';
import { openOffice } from '../../jobs/testing/office';
import { recordAnswers } from '../answers/record-answers';
import { createRequest } from './create-request';
import { getRequest } from './get-request';

const office = openOffice();

test('twenty officers who answer different assignments at once all succeed, by every door', async () => {
  const site = { kind: 'base', latitude: 56.4, longitude: 28.4, frequency_mhz: 806, bandwidth_mhz: 10 };
  const stations = Array.from({ length: 20 }, (_, at) => ({ id: `S${at}`, ...site }));
  const { reference } = await createRequest(office.officer, { requestingParty: 'RUS', stations });
  await office.enter(reference, { type: 'send', channel: 'fax', on: day(-3), letter: '1' });

  const agree = (id) => office.enter(reference, { type: 'agree', assignments: [id] });
  const doors = [
    agree,
    (id) => once(office.officer, id, id, async () => String((await agree(id)).number)),
    (id) => recordAnswers(office.officer, { party: 'LVA', answers: [{ reference, id, outcome: 'agree' }] }),
  ];
  await Promise.all(stations.map(({ id }, at) => doors[at % doors.length](id)));
  const { state } = await getRequest(office.officer, reference);
  expect(state.acts).toHaveLength(21);
  expect(new Set(state.assignments.map(({ status }) => status))).toEqual(new Set(['agreed']));
});

test('of two that conflict, the second is told why', async () => {
  const reference = await office.received('RUS');
  const [first, second] = await Promise.allSettled([1, 2].map(() => office.enter(reference, { type: 'agree' })));
  expect([first.status, second.status].sort()).toEqual(['fulfilled', 'rejected']);
  expect((first.reason ?? second.reason).problems[0].code).toBe('act-already-agreed');
});

test('one act takes 75 MB of attachments and no more', async () => {
  const reference = await office.received('RUS');
  const file = (megabytes) => ({ name: 'scan.bin', base64: Buffer.alloc(megabytes * BYTES_PER_MB).toString('base64') });
  const attachments = [...Array(3).fill(file(25)), { name: 'one.txt', base64: 'eA==' }];
  expect(await refusalOf(office.enter(reference, { type: 'agree', attachments }))).toBe(
    'too-large attachments-too-large',
  );
});
