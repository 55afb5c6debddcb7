import { apiClient, expectProblem } from './support/api';
import { look } from './support/look';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('a refused consent that is corrected is stopped, and written anew', async ({ page, install }) => {
  const site = await install({ parties: 'LVA', now: '2026-03-02T10:00:00Z' });
  await site.cli('party', 'set', 'RUS', '--email', 'letters@rus.example');
  const api = apiClient(site, (await site.addUser({ party: 'LVA', role: 'admin' })).token);
  site.smtp.refuse(550);
  const reference = await api.file('RUS', { type: 'send', channel: 'fax', letter: '1' }, { type: 'agree' });
  await site.sweep();
  site.smtp.accept();
  await api.act(reference, { type: 'correct', corrects: 2, reason: 'Slip', replacement: { assignments: ['A'] } });
  const [{ id }] = (await api.get('/outbox?kind=letter')).body.items;
  expectProblem(await api.post(`/outbox/${id}/send-again`, {}), 409, 'mail-stopped');

  await signInAsNew(page, site, { party: 'LVA', role: 'officer' });
  await expect(page.getByText('A letter was stopped, and you must act')).toBeVisible();
  await look(page, 'desk');
  await page.locator(`a[href="/outbox/${id}"]`).click();
  await expect(page.getByText('Still owed for: A')).toBeVisible();
  await look(page, 'stopped');
  await page.getByLabel('Your own paragraph').fill('With our apologies.');
  await page.getByRole('button', { name: 'Send the new letter' }).click();
  await page.waitForURL((url) => !url.pathname.includes(id));
  await site.sweep();
  const letters = site.mails.filter(({ recipients }) => recipients.includes('letters@rus.example'));
  expect(letters).toMatchObject([{ text: expect.stringContaining('With our apologies.') }]);
  expect(letters[0].text).not.toContain('Pasiene');
  expectProblem(await api.post(`/outbox/${id}/write-anew`, {}), 409, 'mail-nothing-owed');
  expect((await api.post(`/outbox/${id}/seen-to`)).status).toBe(200);
});
