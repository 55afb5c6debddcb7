import { expect, test } from 'vitest';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { stationOf } from '../../access/testing/table';
import { addActor, openOffice } from '../../jobs/testing/office';
import { decideApplication } from './decide';
import { submitApplication, withdrawApplication } from './submit';

const office = openOffice();

test('only an operator applies, and a decision must name a station that still waits', async () => {
  const stations = [stationOf('LVA')];
  expect(await refusalOf(submitApplication(office.officer, { stations }))).toBe('forbidden only-operators-apply');
  const operator = await addActor('LVA', 'operator', 'Alfa');
  const { reference } = await submitApplication(operator, { stations });
  const decide = (decision) => refusalOf(decideApplication(office.officer, reference, decision));
  expect(await decide({})).toBe('invalid application-no-decision');
  await withdrawApplication(operator, reference);
  for (const decision of [{ request: ['A'] }, { clear: ['A'] }, { return: ['A'], comment: 'Too strong' }])
    expect(await decide(decision)).toBe('conflict application-changed');
});
