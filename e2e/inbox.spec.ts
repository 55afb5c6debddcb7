import { russianWordTable } from '../lib/formats/answers/testing/tables';
import { compose, report } from '../lib/server/cases/inbox/testing/messages';
import { hasDovecot, startImap } from '../lib/server/testing/imap';
import { apiClient, stationsOf } from './support/api';
import { look } from './support/look';
import { confirm, review, RUSSIAN_PLAN } from './support/requests';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

const RUSSIA = 'office@russia.example';
const NOW = '2026-03-02T10:00:00Z';
const sent = { from: RUSSIA, date: new Date('2026-02-26T09:00:00Z') };
const arrived = (mail: Buffer) =>
  Buffer.concat([Buffer.from('Received: from a by b; Fri, 27 Feb 2026 09:00:00 +0200\r\n'), mail]);
const fileOf = (name: string, buffer: Buffer) => ({ name, mimeType: 'message/rfc822', buffer });

let imap;
test.beforeAll(async () => void (imap = hasDovecot ? await startImap() : undefined));
test.afterAll(() => imap?.stop());

test('mail becomes a recorded answer and an incoming request, with nothing retyped', async ({ page, install }) => {
  test.slow();
  const site = await install({ parties: 'LVA', now: NOW, env: imap && { IMAP_URL: imap.url } });
  const api = apiClient(site, (await signInAsNew(page, site, { party: 'LVA', role: 'officer' })).token);
  await site.setContact('RUS', RUSSIA);
  const link = (name: string | RegExp) => page.getByRole('link', { name }).first();
  const button = (name: string) => page.getByRole('button', { name });
  async function upload(...files) {
    await page.goto(`${site.url}/inbox`);
    await expect(page.getByLabel('Drop messages here')).toBeEnabled();
    await page.getByLabel('Drop messages here').setInputFiles(files);
    await expect(link(files.at(-1).name)).toBeVisible();
  }

  const [first] = stationsOf('LVA');
  const stations = Array.from({ length: 150 }, (_, index) => ({ ...first, id: `LV-${index + 1}` }));
  const { reference } = (await api.post('/requests', { requestingParty: 'LVA', stations })).body;
  await api.act(reference, { type: 'send', channel: 'fax', on: '2026-01-12' });
  const table = stations.map(({ id }, index) =>
    index < 140 ? { id, result: 'Согласовано' } : { id, result: 'Не согласовано', grounds: 'Помехи РСБН' },
  );
  const text = `Исх. № П-17 от 20.02.2026\nНаправляем ответ на запрос ${reference}.`;
  const attachments = [{ filename: 'ответ.docx', content: Buffer.from(russianWordTable(table)) }];
  const answer = arrived(await compose({ ...sent, subject: 'О координации', text, attachments }));
  await (imap ? imap.deliver(answer) : upload(fileOf('answer.eml', answer)));
  await expect.poll(async () => String((await api.get('/inbox')).bytes), { timeout: 30_000 }).toContain(reference);

  let clicks = 0;
  await page.exposeFunction('countClick', () => clicks++);
  await page.addInitScript(() => addEventListener('click', () => globalThis.countClick(), true));
  await page.goto(`${site.url}/requests/${reference}`);
  await expect(page.getByText('An answer may be in the inbox')).toBeVisible();
  await link('О координации').click();
  await expect(page.getByText(`It names the reference ${reference}`)).toBeVisible();
  const answerPage = page.url();
  await look(page, 'message');
  await link('Record the answer from Russia').click();
  await expect(page.getByText('140 agreed, 0 of them with limits; 10 refused; 0 unanswered')).toBeVisible();
  await page.reload();
  await expect(page.getByText('These go on record with it: message.eml and ответ.docx.')).toBeVisible();
  await expect(page.getByLabel('Letter’s reference')).toHaveValue('П-17');
  await expect(page.getByLabel('Date of the letter')).toHaveValue('2026-02-20');
  await expect(page.getByLabel('Day of arrival')).toHaveValue('2026-02-27');
  await review(page);
  await confirm(page, 'Record the letter');
  expect(clicks).toBe(4);
  await expect(link('ответ.docx')).toBeVisible();
  await expect(page.getByText('An answer may be in the inbox')).toBeHidden();
  expect(await api.statuses(reference)).toEqual(stations.map((_, index) => (index < 140 ? 'agreed' : 'objected')));

  const annex = [{ filename: 'annex.csv', content: RUSSIAN_PLAN }];
  const html = '<p>Hello <img src="http://127.0.0.1:9/pixel.png"><script>throw new Error("ran")</script></p>';
  await upload(
    fileOf('again.eml', answer),
    fileOf(
      'request.eml',
      arrived(await compose({ ...sent, subject: 'Запрос', text: 'Исх. № П-18 от 25.02.2026', attachments: annex })),
    ),
    fileOf('stranger.eml', await compose({ from: 'someone@else.example', subject: `About ${reference}`, html })),
    fileOf('bounce.eml', report('<unknown@lva.example>', RUSSIA)),
    fileOf('noise.eml', Buffer.from([0, 1, 2, 3])),
  );
  await expect(page.getByText('again.eml Already in the inbox.')).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Unread: 4' })).toBeVisible();
  await look(page, 'inbox');

  await link(/^Запрос$/).click();
  await link('Enter a request from annex.csv').click();
  await expect(page.getByText('Filled in from a message')).toBeVisible();
  await button('Check the file').click();
  await button('Enter Russia’s request for 2 stations').click();
  await expect(page.getByLabel('Letter’s reference')).toHaveValue('П-18');
  await expect(page.getByLabel('Day of dispatch')).toHaveValue('2026-02-25');
  await look(page, 'dispatch');
  await review(page);
  await page.locator('.sticky button[type=submit]').first().click();
  await expect(link('annex.csv')).toBeVisible();
  await link(/: 27 February 2026$/).click();
  await expect(page.getByLabel('Day of receipt')).toHaveValue('2026-02-27');

  await page.goto(answerPage);
  await link('Record an interference report').click();
  await expect(page.getByLabel('Received on')).toHaveValue('2026-02-27');
  await expect(page.getByText('Something has already been recorded from this message.')).toBeVisible();

  await page.goto(`${site.url}/inbox`);
  await link('Delivery status').click();
  await expect(page.getByText(`It did not reach ${RUSSIA}. The address is wrong`)).toBeVisible();
  await button('It needs no action').click();
  await button('Mark as unread').click();
  await expect(button('It needs no action')).toBeVisible();

  await page.goto(`${site.url}/inbox`);
  await link(`About ${reference}`).click();
  await expect(page.getByText('Anyone can quote a reference')).toBeVisible();
  await page.getByText('With its formatting').click();
  await expect(page.frameLocator('iframe').getByText('Hello')).toBeVisible();
  await expect(page.frameLocator('iframe').locator('script, img[src^=http]')).toHaveCount(0);
  await page.getByLabel('It belongs to').fill('RUS-2026-0001');
  await button('Assign to these cases').click();
  await expect(page.getByText(/put it here/)).toBeVisible();
  await page.locator('a[href^="/cases/RUS-2026-0001/letter"]').click();
  await expect(page.getByLabel('Subject')).toHaveValue(`About ${reference}`);
  await review(page);
  await expect(page.getByText('Anyone can quote a reference').last()).toBeVisible();
  await page.locator('.sticky button[type=submit]').first().click();
  await expect(page.getByRole('heading', { name: 'RUS-2026-0001', level: 1 })).toBeVisible();

  await page.goto(`${site.url}/inbox`);
  await expect(page.getByRole('heading', { name: 'Unread: 2' })).toBeVisible();

  const waiting = await api.file('LVA', { type: 'send', channel: 'fax', on: '2026-02-02' });
  const exchange = [{ filename: 'RUS-2026-0009-1.borderband.json', content: '{}' }];
  await upload(fileOf('receipt.eml', await compose({ ...sent, subject: waiting, attachments: exchange })));
  await link('receipt.eml').click();
  await link(/^Review RUS-2026-0009/).click();
  await expect(page.locator('[name=file]')).toHaveValue(/RUS-2026-0009-1.borderband.json$/);
  await page.goBack();
  await link('Record receipt by Russia').click();
  await expect(page.getByLabel('Day of receipt')).toHaveValue('2026-02-26');
  await button('Select all').click();
  await review(page);
  await confirm(page, 'Record receipt by Russia');
  expect(await api.statuses(waiting)).toEqual(['awaiting-response', 'awaiting-response']);

  await page.goto(`${site.url}/inbox`);
  await button('Русский').click();
  await expect(page.getByRole('heading', { name: 'Не прочитано: 2' })).toBeVisible();
  await look(page, 'inbox-ru');
  await page.goto(answerPage);
  await expect(page.getByText('Зарегистрировано', { exact: true })).toBeVisible();
  await look(page, 'message-ru');

  for (let number = 1; number <= 25; number++)
    await api.post('/inbox', { base64: (await compose({ subject: `No. ${number}` })).toString('base64') });
  await page.goto(`${site.url}/inbox`);
  await page.locator('a[href*="unreadPage=2"]').click();
  await expect(page.getByRole('table', { name: 'Не прочитано' }).getByRole('row')).toHaveCount(3);
  await page.setViewportSize({ width: 360, height: 800 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
