import { fillAnnex, russianWordTable } from '../lib/formats/answers/testing/tables';
import { cell, confirmAnswer, currentRow, openAnswer } from './support/answers';
import { apiClient, stationsOf } from './support/api';
import { look } from './support/look';
import { confirm, review } from './support/requests';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

const fileOf = (name: string, bytes: Uint8Array) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(bytes),
});

async function latvia(page, install) {
  const site = await install({ parties: 'LVA', now: '2026-03-02T10:00:00Z' });
  const api = apiClient(site, (await signInAsNew(page, site, { party: 'LVA', role: 'officer' })).token);
  return { site, api };
}

test('a mixed answer to 150 stations is recorded from a Word table in under ten clicks', async ({ page, install }) => {
  const { site, api } = await latvia(page, install);
  test.slow();
  const [first] = stationsOf('LVA');
  const stations = Array.from({ length: 150 }, (_, index) => ({ ...first, id: `LV-${index + 1}` }));
  const { reference } = (await api.post('/requests', { requestingParty: 'LVA', stations })).body;
  expect((await api.act(reference, { type: 'send', channel: 'fax', on: '2026-01-12' })).status).toBe(201);
  const said = (number: number) => {
    if (number === 3) return { result: 'Вопрос прорабатывается' };
    if (number <= 20) return { result: 'Согласовано', conditions: 'ЭИИМ не более 50 дБм' };
    return number <= 140 ? { result: 'Согласовано' } : { result: 'Не согласовано', grounds: 'Помехи РСБН' };
  };
  const table = stations.slice(0, 149).map(({ id }, index) => ({ id, theirId: `Р-${index + 1}`, ...said(index + 1) }));

  await page.goto(`${site.url}/requests/${reference}`);
  await openAnswer(page, 'Record the answer from Russia');
  await expect(page.getByText('0 agreed, 0 of them with limits; 0 refused; 150 unanswered')).toBeVisible();
  let clicks = 0;
  await page.exposeFunction('countClick', () => clicks++);
  await page.addInitScript(() => addEventListener('click', () => globalThis.countClick(), true));
  await page.reload();
  await page.getByLabel('Letter’s reference').fill('П-17');
  await page.getByLabel('Date of the letter').fill('2026-02-20');
  await page.getByLabel('Day of arrival').fill('2026-02-27');
  await page.getByLabel('Fill in from a table').setInputFiles(fileOf('ответ.docx', russianWordTable(table)));
  await expect(page.getByText('139 agreed, 19 of them with limits; 9 refused; 2 unanswered')).toBeVisible();
  await expect(page.getByRole('row', { name: /LV-3 / })).toContainText('is not a clear consent or refusal');

  await cell(page, 'LV-2', 'Highest antenna, m').click();
  await page.keyboard.press('ArrowDown');
  await expect(currentRow(page)).toContainText('Вопрос прорабатывается');
  await look(page, 'read');
  await page.keyboard.press('Enter');
  await page.keyboard.type('3o');
  await expect(page.getByText('Kept in this browser.')).toBeVisible();
  await page.reload();
  await page.getByRole('button', { name: 'Review' }).click();
  await expect(cell(page, 'LV-4', 'Outcome')).toHaveAttribute('aria-invalid', 'true');
  await look(page, 'fault');
  await cell(page, 'LV-4', 'Highest antenna, m').click();
  await cell(page, 'LV-4', 'Highest antenna, m').fill('30');
  await review(page);
  await expect(page.getByText('so nothing is recorded for: LV-3')).toBeVisible();
  await look(page, 'review');
  await confirm(page, 'Record the letter');
  expect(clicks).toBeGreaterThan(0);
  expect(clicks).toBeLessThan(10);

  await expect(page.getByRole('link', { name: 'ответ.docx' }).first()).toBeVisible();
  await look(page, 'recorded');
  const { assignments } = (await api.get(`/requests/${reference}`)).body;
  const expected = (number) => ([3, 150].includes(number) ? 'awaiting-receipt' : number <= 140 ? 'agreed' : 'objected');
  expect(assignments.map(({ status }) => status)).toEqual(stations.map((_, index) => expected(index + 1)));
  expect(assignments[3].outcome.station).toMatchObject({ eirp_dbm: 50, antenna_height_m: 30 });

  await openAnswer(page, 'Correct the whole letter');
  await cell(page, 'LV-1', 'Highest e.i.r.p., dBm').fill('47');
  await page.getByLabel('Reason').fill('Misread');
  await review(page);
  await expect(page.getByRole('table', { name: 'What this changes' }).getByRole('row')).toHaveCount(2);
  await page.getByRole('button', { name: 'Record the correction' }).click();
  await page.waitForURL((url) => !url.pathname.endsWith('answer'));
  expect((await api.get(`/requests/${reference}`)).body.assignments[0].outcome.station.eirp_dbm).toBe(47);

  await page.goto(`${site.url}/letters/answer?party=RUS&request=${reference}`);
  await expect(page.getByLabel('Letter’s reference')).toHaveValue('');
});

test('our annex is mailed, filled in as the neighbour would, and read back', async ({ page, install }) => {
  const { site, api } = await latvia(page, install);
  await site.setContact('RUS', 'office@russia.example');
  const reference = await api.file('LVA', { type: 'send', channel: 'email' });
  await site.sweep();
  const annex = () =>
    site.mails.flatMap(({ attachments }) => attachments).find(({ filename }) => /-annex\.xlsx$/.test(filename));
  await expect.poll(annex).toBeDefined();
  const filled = await fillAnnex(annex().content, {
    A: { outcome: 'Agreed with conditions', eirp_dbm: 50, antenna_height_m: 30, theirId: 'R-1' },
    B: { outcome: 'Not agreed', calculations: '70 dB(µV/m)', counterProposal: 'Lower the power' },
  });

  await page.goto(`${site.url}/letters/answer?party=RUS`);
  await page.getByLabel('Letter’s reference').fill('П-18');
  await page.getByLabel('Date of the letter').fill('2026-03-02');
  await page.getByLabel('Fill in from a table').setInputFiles(fileOf('answer.xlsx', filled));
  await expect(page.getByRole('heading', { name: `Answers to ${reference}` })).toBeVisible();
  await expect(cell(page, 'B', 'Counter-proposal')).toHaveValue('Lower the power');
  await confirmAnswer(page, 'Record the letter');
  expect((await api.get(`/requests/${reference}`)).body.assignments).toMatchObject([
    { status: 'agreed', outcome: { station: { eirp_dbm: 50, antenna_height_m: 30 } } },
    { status: 'objected' },
  ]);

  await page.getByRole('link', { name: 'Accept the counter-proposal' }).click();
  await page.getByLabel('B · Pasiene').check();
  await page.getByRole('button', { name: 'Review' }).click();
  await expect(page.getByRole('link', { name: /came as text/ })).toBeVisible();
  await page.getByLabel('Highest e.i.r.p.').fill('46');
  await look(page, 'figures');
  await review(page);
  await confirm(page, 'Accept the counter-proposal');
  expect((await api.get(`/requests/${reference}`)).body.assignments[1].outcome.station.eirp_dbm).toBe(46);
});
