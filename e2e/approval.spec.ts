import { readFileSync } from 'node:fs';
import { russianWordTable } from '../lib/formats/answers/testing/tables';
import { reportOf } from '../lib/server/cases/interference/testing/reports';
import { fillAnswers, openAnswer } from './support/answers';
import { apiClient, stationsOf } from './support/api';
import { look } from './support/look';
import { review } from './support/requests';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

const RUSSIA = 'office@russia.example';
const fileOf = (name: string, bytes) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) });
const press = (page, name: string) => page.getByRole('button', { name, exact: true }).click();
const follow = (page, name: string) => page.getByRole('link', { name, exact: true }).click();

async function office(page, browser, install) {
  const site = await install({ parties: 'LVA', now: '2026-03-02T10:00:00Z' });
  await site.setContact('RUS', RUSSIA);
  const api = apiClient(site, (await signInAsNew(page, site, { party: 'LVA', role: 'officer', name: 'Anna' })).token);
  const approver = await browser.newPage();
  await signInAsNew(approver, site, { party: 'LVA', role: 'admin', name: 'Boriss' });
  await approver.goto(`${site.url}/admin/contacts`);
  await approver.getByLabel(/second officer/).check();
  await approver.getByRole('button', { name: 'Save' }).first().click();
  await expect(approver.getByText('Saved')).toBeVisible();
  async function letters() {
    await site.sweep();
    return site.mails.filter(({ recipients }) => recipients.includes(RUSSIA));
  }
  return { site, api, approver, letters };
}

test('an answer to 150 stations goes to its approver, comes back, is changed and leaves', async ({
  page,
  browser,
  install,
}) => {
  test.slow();
  const { site, api, approver, letters } = await office(page, browser, install);
  const stations = Array.from({ length: 150 }, (_, index) => ({ ...stationsOf('RUS')[0], id: `RU-${index + 1}` }));
  const { reference } = (await api.post('/requests', { requestingParty: 'RUS', stations })).body;
  await api.act(reference, { type: 'send', channel: 'fax', letter: 'П-1', on: '2026-02-02' });
  expect((await api.act(reference, { type: 'receipt', on: '2026-02-03' })).status).toBe(201);
  const table = stations.map(({ id }) => ({ id, result: 'Согласовано' }));
  const refusal = { Outcome: 'object', Calculations: '70 dB(µV/m)', 'Counter-proposal': 'Lower the power' };
  let clicks = 0;
  for (const each of [page, approver]) {
    await each.exposeFunction('countClick', () => clicks++);
    await each.addInitScript(() =>
      addEventListener('click', (event) => event.isTrusted && globalThis.countClick(), true),
    );
  }

  await page.goto(`${site.url}/requests/${reference}`);
  await openAnswer(page);
  await page.getByLabel('Fill in from a table').setInputFiles(fileOf('answers.docx', russianWordTable(table)));
  await expect(page.getByText('150 agreed')).toBeVisible();
  await fillAnswers(page, { 'RU-2': refusal });
  await page.locator('[name=paragraph]').fill('With our regards.');
  await review(page);
  await expect(page.getByText('This letter will go to another officer for approval.')).toBeVisible();
  await look(page, 'review');
  await press(page, 'Submit for approval');
  await expect(page.getByText('Another officer must approve it.')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Approve and send' })).toHaveCount(0);
  const first = page.url();
  await page.goto(`${site.url}/requests/${reference}`);
  await expect(page.getByText(/No clock has stopped.*The answer is due by/)).toBeVisible();

  await approver.goto(site.url);
  await approver.locator('main a[href^="/approvals/"]').first().click();
  await expect(approver.getByText('Deadline at stake')).toBeVisible();
  await look(approver, 'approver');
  await approver.getByLabel('Comment').fill('Refuse RU-1 too.');
  await press(approver, 'Return to its author');
  await expect(approver.getByText('It came back to its author.')).toBeVisible();

  await page.goto(first);
  await expect(page.getByText('Boriss: Refuse RU-1 too.')).toBeVisible();
  await look(page, 'returned');
  await follow(page, 'Change the letter');
  await fillAnswers(page, { 'RU-1': refusal });
  await expect(page.getByText('Kept in this browser.')).toBeVisible();
  await page.reload();
  await expect(page.getByText('2 refused')).toBeVisible();
  await expect(page.getByText('Refuse RU-1 too.')).toBeVisible();
  await review(page);
  await press(page, 'Submit for approval');
  await expect(page.getByText('Another officer must approve it.')).toBeVisible();
  expect(await letters()).toEqual([]);
  expect(new Set(await api.statuses(reference))).toEqual(new Set(['awaiting-response']));

  await approver.goto(`${site.url}/approvals`);
  await look(approver, 'list');
  await approver.getByRole('table').getByRole('link').click();
  await press(approver, 'Approve and send');
  await expect(approver.getByText('The letter is issued and recorded.')).toBeVisible();
  expect(clicks).toBe(10);
  expect(await api.statuses(reference)).toEqual(stations.map((_, at) => (at > 1 ? 'agreed' : 'objected')));
  const [letter, ...others] = await letters();
  expect(others).toEqual([]);
  expect(letter.text).toContain('With our regards.');
  expect(letter.attachments.map(({ filename }) => filename)).toContain('answers.docx');
  await follow(approver, reference);
  await expect(approver.getByText(/Anna.*Approved by Boriss/).first()).toBeVisible();
  await expect(approver.getByText('No clock has stopped')).toHaveCount(0);
});

test('a returned request is changed, signed outside, and the uploaded file is what arrives', async ({
  page,
  browser,
  install,
}) => {
  const { site, api, approver, letters } = await office(page, browser, install);
  const reference = await api.file('LVA');
  await page.goto(`${site.url}/requests/${reference}/act?type=send&party=LVA`);
  await expect(page.getByRole('button', { name: 'Review' })).toBeEnabled();
  await press(page, 'Select all');
  await page.locator('[name=paragraph]').fill('Typed once.');
  await page.locator('[name=attachments]').setInputFiles(fileOf('karte ā.txt', 'A map'));
  await review(page);
  await press(page, 'Get approval, then sign it outside Borderband');
  await page.waitForURL(/approvals/);
  await approver.goto(page.url());
  await press(approver, 'Return to its author');
  await expect(approver.getByLabel('Comment')).toHaveAttribute('aria-invalid', 'true');
  await approver.getByLabel('Comment').fill('Be polite.');
  await press(approver, 'Return to its author');
  await expect(approver.getByText('It came back to its author.')).toBeVisible();

  await page.reload();
  await follow(page, 'Change the letter');
  await expect(page.locator('[name=paragraph]')).toHaveValue('Typed once.');
  await look(page, 'again');
  await page.locator('[name=paragraph]').fill('Typed once, politely.');
  await review(page);
  await press(page, 'Get approval, then sign it outside Borderband');
  await page.waitForURL(/approvals/);
  await approver.goto(page.url());
  await expect(approver.getByText('Typed once, politely.').first()).toBeVisible();
  await press(approver, 'Approve for signing');
  await expect(approver.getByText('It leaves when its signed file is uploaded.')).toBeVisible();

  await page.reload();
  async function download(format: string) {
    const [file] = await Promise.all([page.waitForEvent('download'), follow(page, `Download ${format}`)]);
    return readFileSync(await file.path());
  }
  expect((await download('DOCX')).toString('latin1', 0, 2)).toBe('PK');
  const final = await download('PDF');
  await page.getByLabel('Signed letter').setInputFiles(fileOf('letter.pdf', final));
  await press(page, 'Send the signed letter');
  await expect(page.getByLabel('Signed letter')).toHaveAttribute('aria-invalid', 'true');
  await approver.getByRole('button', { name: 'Русский' }).click();
  await expect(approver.getByText('Подписать вне Borderband')).toBeVisible();
  await look(approver, 'sign-ru');
  expect(await letters()).toEqual([]);

  const signed = Buffer.concat([final, Buffer.from('% signed\n')]);
  await page.getByLabel('Signed letter').setInputFiles(fileOf('signed.pdf', signed));
  await press(page, 'Send the signed letter');
  await expect(page.getByText('The letter is issued and recorded.')).toBeVisible();
  const [{ attachments }] = await letters();
  expect(attachments[0].content.equals(signed)).toBe(true);
  expect(String(attachments.find(({ filename }) => filename === 'karte ā.txt').content)).toBe('A map');
});

test('a step on an interference report and an ordinary letter wait too, and can be withdrawn', async ({
  page,
  browser,
  install,
}) => {
  const { site, api, letters } = await office(page, browser, install);
  const { body } = await api.post('/interference-reports', reportOf({ reportingParty: 'RUS', letter: 'П-2' }));
  for (const form of [`interference/${body.reference}/step?type=answer`, `cases/${body.reference}/letter`]) {
    await page.goto(`${site.url}/${form}`);
    await expect(page.getByRole('button', { name: 'Review' })).toBeEnabled();
    for (const field of await page.locator('main :is(textarea, [name=subject])').all())
      await field.fill('We will look.');
    await review(page);
    await press(page, 'Submit for approval');
    await follow(page, 'Change the letter');
    await expect(page.locator('main textarea').first()).toHaveValue('We will look.');
    await page.goBack();
    await press(page, 'Withdraw the letter');
    await expect(page.getByText('This letter was withdrawn')).toBeVisible();
  }
  expect(await letters()).toEqual([]);
});
