import { expect, test } from 'vitest';
import { day, noon } from '@/lib/procedures/request/testing/files';
import { recordEntry } from '../../arrangement/entries';
import { moveClockTo } from '../../platform/clock';
import { addActor, openOffice } from '../../jobs/testing/office';
import { getRequest } from './get-request';

const office = openOffice();

test.each([
  [-1, 'deemed-agreed', []],
  [0, 'reminder-due', ['after-cancellation']],
])('silence on a request sent %i days from a cancellation leaves it %s', async (sent, status, flags) => {
  moveClockTo(noon(100));
  await recordEntry(await addActor('LVA', 'admin'), { kind: 'cancellation-agreed', datedOn: day(0), reference: '5-1' });
  const theirs = (type, offset) => ({ type, on: day(offset), letter: type, channel: 'fax' });
  const acts = [theirs('send', sent), theirs('receipt', 0), theirs('remind', 72), theirs('reminder-receipt', 72)];
  const { state } = await getRequest(office.officer, await office.file('RUS', ...acts));
  expect(state.assignments[0].status).toBe(status);
  expect(state.acts[0].flags.map(({ code }) => code)).toEqual(flags);
});
