import { expect, test } from 'vitest';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { openOffice } from '../jobs/testing/office';
import { recordEntry } from './entries';

const office = openOffice();

test('an entry takes no effect before its day, and is not made for another hosted Party', async () => {
  const entry = { datedOn: '2024-05-02', reference: 'L-1' };
  const early = { ...entry, kind: 'eirp-distance', distanceKm: 50, effectiveOn: '2024-05-01' };
  expect(await refusalOf(recordEntry(office.officer, early))).toBe('invalid effect-before-entry');
  const ofBoth = { ...office.officer, hostedParties: ['LVA', 'RUS'] };
  const notice = { ...entry, kind: 'cancellation-notice', party: 'RUS' };
  expect(await refusalOf(recordEntry(ofBoth, notice))).toBe('forbidden record-of-other-party');
});
