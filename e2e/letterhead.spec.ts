import { emblemPng } from '../lib/documents/pdf/testing/emblem';
import { look } from './support/look';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('an administrator sets the letterhead and the numbers, and sees them before saving', async ({ page, install }) => {
  await signInAsNew(page, await install({ parties: 'LVA' }), { party: 'LVA', role: 'admin' });
  const see = (text) => expect(page.getByText(text).first()).toBeVisible();
  const save = () => page.getByRole('button', { name: 'Save', exact: true }).click();
  const upload = (buffer) =>
    page.locator('[name=emblem]').setInputFiles({ name: 'e.png', mimeType: 'image/png', buffer });
  const english = page.getByRole('group', { name: 'English', exact: true }).last();

  await page.goto(new URL('/admin/contacts', page.url()).href);
  await page.getByRole('link', { name: 'Letterhead and numbers' }).click();
  await see('Specimen letter');
  await english.getByLabel('Name of the administration').fill('Example Spectrum Office');
  await english.getByLabel('Address').fill('1 Sample Street\nRiga');
  await english.getByLabel('Signatory’s name').fill('Ilze Ozola');
  await english.getByLabel('Signatory’s title').fill('Director');
  await page.getByLabel('Pattern').fill('2.1-4/{year}/{n:4}');
  await page.getByLabel('Go on from').fill('57');
  await see(/2\.1-4\/\d{4}\/0057/);

  await upload(emblemPng().subarray(0, 200));
  await save();
  await expect(page.getByRole('link', { name: /This file is damaged/ })).toBeVisible();
  await upload(emblemPng());
  await expect(page.getByRole('img', { name: 'Emblem' })).toBeVisible();
  await save();
  await see('The next count is 57.');
  await expect(page.getByLabel('Go on from')).toHaveValue('');

  await page.reload();
  await expect(page.getByRole('img', { name: 'Emblem' })).toBeVisible();
  await see('1 Sample Street · Riga');
  await look(page, 'letterhead');
});
