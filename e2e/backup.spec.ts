import { join } from 'node:path';
import { prepareInstallation } from './support/installation';
import { look } from './support/look';
import { signIn, signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('a backup taken while serving is restored elsewhere, where an administrator releases the mail', async ({
  page,
  install,
}) => {
  const old = await install({ parties: 'LVA' });
  const admin = await signInAsNew(page, old, { party: 'LVA', role: 'admin' });
  const file = join(old.dataDir, 'moving.backup');
  expect(await old.cli('backup', file)).toMatchObject({ status: 0 });
  await old.stop();

  const site = await prepareInstallation({ parties: 'LVA' });
  try {
    expect(await site.cli('restore', file)).toMatchObject({ status: 0, stdout: expect.stringContaining('are held') });
    await site.start();
    await signIn(page, site, admin);
    await expect(page.getByText('Mail is held after a restore')).toBeVisible();
    await page.getByRole('link', { name: 'Open the status page' }).first().click();
    await page.getByLabel('Take a backup every day').check();
    await page.getByRole('button', { name: 'Save' }).click();
    await expect.poll(() => site.sql('SELECT 1 FROM "Safekeeping" WHERE "lastDailyOn" IS NOT NULL')).toHaveLength(1);
    await page.reload();
    await expect(page.getByText(/daily-.*\.backup/)).toBeVisible();
    await look(page, 'status');
    await page.getByRole('button', { name: 'Release the mail' }).click();
    await expect(page.getByText('Handed to the mail server')).toBeVisible();
  } finally {
    await site.remove();
  }
});
