import { shareInstallation } from './support/api';
import { look } from './support/look';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

const shared = shareInstallation('LVA', { officer: { party: 'LVA', role: 'officer' } });

test('conditions in words get their figures, and the station is then changed', async ({ page }) => {
  const { officer, installation } = shared;
  const conditions = 'At most 50 dBm and 30 m.';
  await officer.file(
    'LVA',
    { type: 'send', channel: 'fax', on: '2025-02-28', letter: '1' },
    { type: 'agree', on: '2025-03-05', letter: '2', conditions },
  );
  await signInAsNew(page, installation, { party: 'LVA', role: 'officer' });
  await page.goto(`${installation.url}/register`);
  await page.getByRole('link', { name: 'Consents with conditions only in words: 2' }).click();
  await expect(page.getByRole('table', { name: 'Entries' })).toContainText(conditions);
  await look(page, 'in-words');
  await page.getByRole('link', { name: 'A', exact: true }).click();
  const record = page.getByRole('button', { name: 'Record', exact: true });
  await expect(record).toBeEnabled();
  await page.locator('[name="limits.eirp_dbm"]').fill('50');
  await page.locator('[name="limits.antenna_height_m"]').fill('30');
  await look(page, 'figures');
  await record.click();
  await expect(page.getByRole('region', { name: 'Basis' })).toContainText('e.i.r.p. at most 50 dBm');

  await page.getByRole('link', { name: 'Change this station' }).click();
  const change = page.getByRole('region', { name: 'A: a change to the registered station A' });
  await expect(change).toContainText('e.i.r.p. at most 50 dBm');
  await page.locator('[name=eirp_dbm]').fill('53');
  await expect(change).toContainText('+3.0 dB');
  await expect(page.getByRole('main')).toContainText('53 is above the consent’s limit of 50');
  await look(page, 'change');
  await page.getByRole('button', { name: /^Draft/ }).click();
  await expect(page).toHaveURL(/\/requests\//);
});
