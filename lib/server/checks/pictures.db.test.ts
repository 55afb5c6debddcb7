import { expect, test } from 'vitest';
import { openOffice, RUSSIA } from '../jobs/testing/office';

const office = openOffice();

test('a request’s letter has the pictures of its stations, and no density circle', async () => {
  await office.file('LVA', { type: 'send', channel: 'email' });
  await office.work(-3);
  const text = JSON.stringify(office.mailsTo(RUSSIA)).replace(/(\\n|\s)+/g, ' ');
  expect(text).toMatch(/Pictures of the check/i);
  expect(text).toContain('B (Pasiene)');
  expect(text).toContain('Over the limit, km');
  expect(text).not.toContain('Circle of highest density');
});
