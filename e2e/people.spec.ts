import { readFileSync } from 'node:fs';
import { compose } from '../lib/server/cases/inbox/testing/messages';
import { reportOf } from '../lib/server/cases/interference/testing/reports';
import { apiClient, stationsOf } from './support/api';
import { look } from './support/look';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';
import { wordsOf } from './support/words';

test.use({ locale: 'ru-RU' });

test('cases are handed over, watched by a deputy and passed on by a leaver, all in the chronology', async ({
  page,
  install,
}) => {
  const { t } = wordsOf('ru');
  const site = await install({ parties: 'LVA', now: '2026-03-02T10:00:00Z' });
  await site.setContact('RUS', 'letters@rus.example');
  const anna = apiClient(site, (await site.addUser({ party: 'LVA', role: 'officer', name: 'Anna Bērziņa' })).token);
  const alfa = apiClient(site, (await site.addUser({ party: 'LVA', role: 'operator', operator: 'Alfa' })).token);
  await signInAsNew(page, site, { party: 'LVA', role: 'admin', name: 'Борис Соколов' });
  const stations = stationsOf('LVA').slice(0, 1);
  await alfa.post('/applications', { stations });
  await alfa.post('/preliminary-coordinations', { counterpartOperator: 'Gamma', stations });
  await anna.post('/interference-reports', reportOf({ reportingParty: 'RUS', letter: '1' }));
  const { reference } = (await anna.post('/requests', { requestingParty: 'LVA', stations: stationsOf('LVA') })).body;
  for (const act of [
    { type: 'send', channel: 'fax' },
    { type: 'receipt' },
    { type: 'object', letter: '2', assignments: ['B'] },
  ])
    await anna.act(reference, act);
  await anna.post('/inbox', { base64: (await compose({ subject: `Ответ на ${reference}` })).toString('base64') });
  await anna.post(`/requests/${reference}/acts`, {
    type: 'letter',
    subject: 'Question',
    text: 'Why?',
    signOutside: true,
  });
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const follow = (name) => page.getByRole('link', { name, exact: true }).click();
  const choose = (label, name) => page.getByLabel(label, { exact: true }).selectOption({ label: name });

  await follow(t('handover.page'));
  await choose(t('handover.from'), t('desk.nobody'));
  await press(t('filter.apply'));
  await page.locator('input[name=references]').first().check();
  await choose(t('handover.to'), 'Anna Bērziņa');
  await press(t('handover.ticked'));
  await expect(page.getByText(t('handover.done', { count: 1 }))).toBeVisible();
  await choose(t('deputy.absent'), 'Anna Bērziņa');
  await choose(t('deputy.deputy'), 'Борис Соколов');
  await page.getByLabel(t('deputy.last')).fill('2026-03-09');
  await press(t('deputy.submit'));
  await expect(page.getByRole('button', { name: t('deputy.end') })).toBeVisible();
  await look(page, 'handover');

  await page.goto(site.url);
  await look(page, 'home');
  await follow(t('tasks.whose.mine'));
  const toDo = page.getByRole('region', { name: t('home.do.title') }).getByRole('listitem');
  await expect(toDo).toHaveText(Array(4).fill(/Anna Bērziņa.*Борис Соколов/));

  await follow(t('menu.users'));
  await follow('Anna Bērziņa');
  await press(t('users.deactivate'));
  await expect(page.getByText(t('problems.successor-required', { count: 2 })).first()).toBeVisible();
  await look(page, 'leaver');
  await choose(t('handover.successor'), 'Борис Соколов');
  await press(t('users.deactivate'));
  await expect(page.getByText(t('users.deactivated'))).toBeVisible();

  await page.goto(`${site.url}/requests/${reference}`);
  await follow(t('chronology.title'));
  await expect(page.getByRole('table', { name: t('chronology.title') })).toContainText('Anna Bērziņa → Борис Соколов');
  await look(page, 'chronology');
  const download = page.waitForEvent('download');
  await follow(t('chronology.download', { format: 'CSV' }));
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('Anna Bērziņa → Борис Соколов');
});
