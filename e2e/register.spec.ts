import { look } from './support/look';
import { LATVIAN_PLAN, review } from './support/requests';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('existing stations are imported after a preview, and an officer ceases one', async ({ page, install }) => {
  const site = await install({ parties: 'LVA' });
  await signInAsNew(page, site, { party: 'LVA', role: 'officer' });
  await page.goto(`${site.url}/register/import`);
  await expect(page.getByRole('button', { name: 'Review' })).toBeEnabled();
  await page
    .getByLabel('File of stations')
    .setInputFiles({ name: 'old.csv', mimeType: 'text/csv', buffer: Buffer.from(LATVIAN_PLAN) });
  await page.getByLabel('Basis').selectOption('in-use-before');
  await review(page);
  await expect(page.getByRole('table', { name: 'To add' })).toContainText('1.4');
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('link', { name: 'See the register' }).click();
  const entries = page.getByRole('table', { name: 'Entries' });
  await expect(entries).toContainText('In use');
  await look(page, 'register');

  await entries.getByRole('link').first().click();
  await page.getByLabel('New state').selectOption('ceased');
  await page.getByRole('button', { name: 'Set the state' }).click();
  await expect(page.getByRole('region', { name: 'History' })).toContainText('State set: Ceased');
  await look(page, 'entry');
});
