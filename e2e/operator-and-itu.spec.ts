import { readFileSync } from 'node:fs';
import { shareInstallation } from './support/api';
import { look } from './support/look';
import { signIn, signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

const shared = shareInstallation('LVA', { officer: { party: 'LVA', role: 'officer' } });

test('an officer passes on a refusal and notifies ITU, and the operator follows its stations', async ({ page }) => {
  const { officer, installation } = shared;
  const { url } = installation;
  const sent = { type: 'send', channel: 'fax', on: '2026-02-02', letter: '1' };
  const objection = { type: 'object', letter: '2', calculations: 'Kārsava and Pasiene', counterProposal: 'Less' };
  const refused = await officer.file('LVA', sent, objection);
  await officer.file('LVA', sent, { type: 'agree', letter: '3', limits: { eirp_dbm: 50 } });
  const click = (role, name) => page.getByRole(role, { name }).click();
  async function download(name: string) {
    const [file] = await Promise.all([page.waitForEvent('download'), click('link', name)]);
    return readFileSync(await file.path(), 'latin1');
  }
  async function lookInRussian(name: string) {
    await page.context().addCookies([{ name: 'borderband-language', value: 'ru', url }]);
    await page.reload();
    await expect(page.locator('html')).toHaveAttribute('lang', 'ru');
    await look(page, name);
    await page.context().addCookies([{ name: 'borderband-language', value: 'en', url }]);
  }

  await signInAsNew(page, installation, { party: 'LVA', role: 'officer' });
  await page.goto(`${url}/requests/${refused}`);
  await click('link', 'Pass on to operators');
  const alfa = page.getByRole('region', { name: /^Alfa/ });
  await expect(alfa.getByRole('textbox')).toHaveValue('Kārsava and Pasiene\n\nLess');
  await alfa.getByRole('checkbox').check();
  await alfa.getByRole('textbox').fill('6 dB too strong');
  await click('button', 'Pass on to Alfa');
  await expect(alfa).toContainText('The operator reads this for A');
  await lookInRussian('pass-on');

  await page.goto(`${url}/register`);
  await click('link', 'ITU notification');
  await expect(page.getByRole('row', { name: /Kārsava/ })).toContainText(/G12.*RUS.*Missing:.*effective height/);
  await page.getByRole('checkbox', { name: 'A', exact: true }).check();
  expect(await download('Download 1 ticked notice')).toMatch(/=G12[^]*t_pwr_dbw=20[^]*t_adm=RUS[^]*notices=1/);
  await page.getByLabel('Day of notification').fill('2026-03-02');
  await page.getByLabel('ITU’s reference').fill('126000123');
  await look(page, 'itu-due');
  await click('button', 'Record as notified');
  await click('link', /^Notified: 1/);
  await expect(page.getByRole('row', { name: /Kārsava/ })).toContainText('126000123');
  await lookInRussian('itu-notified');
  expect((await officer.get('/register/itu-notifications')).body.counts).toEqual({ due: 1, notified: 1 });

  await page.context().clearCookies();
  await signIn(page, installation, await installation.addUser({ party: 'LVA', role: 'operator', operator: 'Alfa' }));
  const own = page.getByRole('region', { name: /^Your assignments/ });
  await expect(own.getByRole('list', { name: 'By status' }).getByRole('link')).toHaveText([/2$/, /1$/, /1$/]);
  await own.getByRole('listitem').nth(1).getByRole('link').click();
  await expect(own.getByRole('row')).toHaveCount(2);
  await expect(own).toContainText('6 dB too strong');
  expect(await page.content()).not.toContain('Pasiene');
  expect(await download('Download for Excel')).toMatch(/^PK/);
  await lookInRussian('operator');
});
