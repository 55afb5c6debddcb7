import { randomBytes } from 'node:crypto';
import { apiClient } from './support/api';
import { look } from './support/look';
import { confirm, openAct, review } from './support/requests';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('a letter that is too large is warned of, stays on the desk, and goes in parts', async ({ page, install }) => {
  const site = await install({ parties: 'LVA', now: '2026-03-02T10:00:00Z', env: { MAIL_MAX_MB: '1' } });
  await site.setContact('RUS', 'office@russia.example');
  const latvia = apiClient(site, (await signInAsNew(page, site, { party: 'LVA', role: 'officer' })).token);
  const letter = async () => (await latvia.get('/outbox?kind=letter')).body.items[0];
  await page.goto(`${site.url}/requests/${await latvia.file('LVA')}`);
  await openAct(page, 'Send coordination request');
  await page
    .getByLabel('Attachments')
    .setInputFiles({ name: 'scan.pdf', mimeType: 'application/pdf', buffer: randomBytes(900_000) });
  await review(page);
  await expect(page.getByText('The limit is 1 MB.')).toBeVisible();
  await confirm(page, 'Send coordination request');
  await expect.poll(letter).toMatchObject({ obstacle: 'too-large' });

  await page.goto(`${site.url}/outbox/${(await letter()).id}`);
  await page.getByRole('button', { name: 'Send whole' }).click();
  await expect(page.getByText(/the limit has not been raised since/)).toBeVisible();
  await look(page, 'too-large');
  site.smtp.refuse(451);
  await page.getByRole('button', { name: 'Send in parts' }).click();
  await expect.poll(letter).toMatchObject({ obstacle: 'deferred' });
  await page.reload();
  site.smtp.accept();
  await page.getByRole('button', { name: 'Try now' }).click();
  await expect.poll(letter).toMatchObject({ state: 'accepted' });
  await page.reload();
  await expect(page.getByText('Mail 2, accepted: scan.pdf.002')).toBeVisible();
  await look(page, 'parts');
});
