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

test('an import is mended, moves only what is ticked, and is undone', async ({ page, install }) => {
  const site = await install({ parties: 'LVA' });
  await signInAsNew(page, site, { party: 'LVA', role: 'officer' });
  async function offer(name: string, rowOf: (index: number) => string) {
    const rows = Array.from({ length: 150 }, (_, index) => `EZ-${index};${rowOf(index)};base;806`);
    const text = ['Sektora ID;Operators;Statuss;Platums;Garums;kind;frequency_mhz', ...rows].join('\n');
    await page.goto(`${site.url}/register/import`);
    await expect(page.getByRole('button', { name: 'Review' })).toBeEnabled();
    await page.getByLabel('File of stations').setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
    await page.getByLabel('Basis').selectOption('in-use-before');
    await review(page);
  }
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();

  await offer(
    'first.csv',
    (index) => `Ezeru Sakari;${index < 2 ? 'remontā' : 'darbojas'};${index === 9 ? '' : 56.5};27.7`,
  );
  await press('Import');
  await expect(page.getByRole('main').getByRole('alert')).toContainText('Nothing was imported');
  await look(page, 'import-rejected');
  await page.getByLabel('State of every row with “remontā”').first().selectOption('planned');
  await press('Review again');
  await page.getByLabel('Import without the rejected rows (1)').check();
  await press('Import');
  await expect(page.getByRole('main')).toContainText('149 added, 0 changed.Rows left out: 1.');

  await offer('second.csv', (index) => `EZERU SAKARI;;56.5;${index < 2 ? 26.7 : 27.7}`);
  await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(0);
  await page.getByLabel('Move EZ-1 by 62 km').check();
  await look(page, 'import-moves');
  await press('Import');
  await expect(page.getByRole('main')).toContainText('1 added, 1 changed.Rows left out: 1.');
  await look(page, 'import-done');

  await page.getByRole('row', { name: 'second.csv' }).getByRole('link').click();
  await expect(page.getByRole('button', { name: 'Undo this import' })).toBeEnabled();
  await look(page, 'import-undo');
  await press('Undo this import');
  await expect(page.getByRole('main')).toContainText('1 removed, 1 changed back');

  await page.goto(`${site.url}/register`);
  await page.getByRole('table', { name: 'Entries' }).getByRole('link', { name: 'EZ-1', exact: true }).click();
  await page.getByText('Imported by mistake?').click();
  await press('Remove the entry');
  await expect(page.getByRole('region', { name: 'History' })).toContainText(/Removed by an officer.*Changed back/);
  await look(page, 'entry-removed');
});
