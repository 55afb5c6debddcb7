import { expect, test, vi } from 'vitest';
import { todayIn } from '../../platform/clock';
import { listReports } from '../../cases/interference/list-reports';
import { addCast, officerOf } from '../cast';
import { seedInterference } from './interference';

test('the demo has a report for Latvia to act on, and a closed one', async () => {
  vi.stubEnv('BORDERBAND_PARTIES', 'LVA,RUS');
  await addCast();
  for (const { play } of seedInterference(todayIn('LVA'))) await play();
  expect((await listReports(await officerOf('LVA'))).items).toMatchObject([
    { reportingParty: 'RUS', status: 'open' },
    { reportingParty: 'LVA', status: 'closed' },
  ]);
});
