import { apiClient, stationsOf } from './support/api';
import { look } from './support/look';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('a recorded revision leads to its edition, which shows what it moves before it is confirmed', async ({
  page,
  install,
}) => {
  const site = await install({ parties: 'LVA' });
  const admin = await signInAsNew(page, site, { party: 'LVA', role: 'admin' });
  const api = apiClient(site, admin.token);
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const reference = await api.file(
    'RUS',
    { type: 'send', channel: 'fax', on: '2025-03-01', letter: '1' },
    { type: 'receipt', on: '2025-03-03' },
  );

  await page.goto(`${site.url}/arrangement/record?kind=revised`);
  await page.getByLabel('5.3: mutual understanding').check();
  await page.getByLabel('Dated').fill('2025-01-01');
  await page.getByLabel('Reference').fill('R-8');
  await page.getByLabel('What it says').fill('Eight weeks to answer');
  await press('Review');
  await press('Record it');

  await expect(page.getByLabel('Letters that agreed it')).toHaveValue('R-8');
  await page.getByLabel('Time to answer').fill('8');
  const distance = page.getByLabel('Least distance of a base station');
  await distance.fill('-1');
  await press('Review');
  await expect(distance).toHaveAttribute('aria-invalid', 'true');
  await look(page, 'edition-form');
  await distance.fill('7,5');
  await press('Review');
  await expect(page.getByRole('row', { name: `${reference}, A: End of the time` })).toContainText(
    /12 May 2025.*28 April 2025/,
  );
  await look(page, 'edition-review');
  await press('Enter this edition');
  await expect(page.getByRole('row', { name: 'Edition in force from 1 January 2025 (R-8)' })).toContainText('In force');
  await expect(page.getByText('was revised with effect')).toBeHidden();
  await look(page, 'editions');

  const { status, body } = await api.post('/editions', { inForceFrom: '2025-06-01', letter: 'R-9' });
  expect(status).toBe(201);
  expect((await api.get(`/editions/${body.id}`)).body).toMatchObject({
    responsePeriodWeeks: 8,
    figures: { leastDistance: { value: 7.5 } },
  });
  const checked = await api.post('/checks', { stations: stationsOf('LVA') });
  expect(checked.body.stations[0].edition.id).toBe(body.id);
  await page.goto(`${site.url}/arrangement/editions/${body.id}`);
  await expect(page.getByRole('row', { name: 'Least distance of a base station' })).toContainText('7.5 km');
});
