import { confirmAnswer, currentRow, fillAnswers, openAnswer } from './support/answers';
import { look } from './support/look';
import {
  act,
  assignmentRow,
  checkFile,
  confirm,
  LATVIAN_PLAN,
  openAct,
  review,
  RUSSIAN_PLAN,
} from './support/requests';
import { signIn, signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('a file of stations becomes a request, and silence after the reminder becomes consent', async ({
  page,
  install,
}) => {
  const site = await install({ parties: 'LVA', now: '2026-02-27T09:00:00Z' });
  await site.setContact('LVA', 'office@latvia.example');
  await site.setContact('RUS', 'office@russia.example', '+7 000 0000');
  const officer = await signInAsNew(page, site, { party: 'LVA', role: 'officer', name: 'Ilze Bērziņa' });
  const toRussia = () => site.mails.filter(({ recipients }) => recipients.includes('office@russia.example'));
  const reminders = () => toRussia().filter(({ subject }) => /urgent reminder/i.test(subject));
  async function returnOn(day: string) {
    site.moveClockTo(`${day}T09:00:00Z`);
    await site.sweep();
    await signIn(page, site, officer);
    await page.goto(`${site.url}/requests/LVA-2026-0001`);
  }

  await look(page, 'empty-home');
  await page.getByRole('link', { name: 'Check stations and file a request' }).click();
  await checkFile(page, LATVIAN_PLAN);
  await page.getByRole('button', { name: 'Draft a request for 2 stations' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('LVA-2026-0001');
  await look(page, 'draft');

  await openAct(page, 'Send coordination request');
  await page.getByLabel('A paragraph of your own').fill('Both sites replace older masts.');
  await look(page, 'send');
  await review(page);
  await look(page, 'review');
  await confirm(page, 'Send coordination request');
  await expect.poll(() => toRussia().length).toBe(1);
  expect(toRussia()[0].text).toMatch(/Both sites replace older masts[^]*Kārsava/);
  expect(toRussia()[0].attachments.map(({ contentType }) => contentType)).toContain('application/pdf');
  await expect(page.getByRole('heading', { name: 'Send the covering fax' })).toBeVisible();
  await act(page, 'Record the covering fax as sent');

  await returnOn('2026-03-04');
  await act(page, 'Record receipt by Russia', { 'Day of receipt': '2026-03-02' });
  await expect(assignmentRow(page, 'A')).toContainText('11 May 2026');
  await expect(assignmentRow(page, 'A')).toContainText('10 weeks from receipt on 2 March 2026, item 4.2');
  await look(page, 'running');

  await returnOn('2026-05-11');
  expect(reminders()).toHaveLength(0);

  // The server is off on the day that the reminder falls due.
  await site.stop();
  site.moveClockTo('2026-05-14T09:00:00Z');
  await site.start();
  await expect.poll(() => reminders().length).toBe(1);
  await site.restart();
  await returnOn('2026-05-15');
  await expect(assignmentRow(page, 'A')).toContainText('Awaiting the reminder’s receipt');
  await act(page, 'Record the reminder’s receipt by Russia');

  await returnOn('2026-05-29');
  await expect(assignmentRow(page, 'B')).toContainText('Final period');
  await returnOn('2026-05-30');
  await expect(assignmentRow(page, 'A')).toContainText('Deemed agreed');
  await expect(assignmentRow(page, 'B')).toContainText('Deemed agreed');
  await look(page, 'deemed');
  expect(reminders()).toHaveLength(1);
  expect(
    site.mails.filter(({ recipients, text }) => recipients.includes(officer.email) && /deemed/i.test(text)),
  ).not.toEqual([]);

  await page.getByRole('link', { name: 'Letters', exact: true }).click();
  await page.getByRole('link', { name: 'Outbox', exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Outbox');
  await look(page, 'outbox');
});

test('Latvia alone enters a request from Russia, asks for extra time and refuses it in part', async ({
  page,
  install,
}) => {
  const site = await install({ parties: 'LVA', now: '2026-03-10T09:00:00Z' });
  await site.setContact('RUS', 'office@russia.example');
  await signInAsNew(page, site, { party: 'LVA', role: 'officer' });
  await page.getByRole('link', { name: 'Enter a request from Russia' }).click();
  await checkFile(page, RUSSIAN_PLAN);
  await page.getByRole('button', { name: 'Enter Russia’s request for 2 stations' }).click();

  await openAct(page, 'Record the request from Russia');
  await page.getByLabel('Day of dispatch').fill('2026-03-02');
  await page.getByLabel('Fax').check();
  await page.getByRole('button', { name: 'Review' }).click();
  await expect(page.getByLabel('Letter’s reference')).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByLabel('Day of dispatch')).toHaveValue('2026-03-02');
  await look(page, 'fault');
  await page.getByLabel('Letter’s reference').fill('П-17/2026');
  await page
    .getByLabel('Attachments')
    .setInputFiles({ name: 'письмо.html', mimeType: 'text/html', buffer: Buffer.from('<b>scan</b>') });
  await review(page);
  await confirm(page, 'Record the request from Russia');
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'письмо.html' }).click();
  expect((await download).suggestedFilename()).toBe('письмо.html');

  await act(page, 'Confirm receipt', { 'Day of receipt': '2026-03-04' });
  await act(page, 'Correct entry 2', { Day: '2026-03-03', Reason: 'The fax report shows 3 March.' });
  await page.getByRole('link', { name: 'Home' }).click();
  await expect(page.getByRole('region', { name: 'To do' })).toContainText('12 May 2026');
  await look(page, 'home');
  await page.getByRole('region', { name: 'To do' }).getByRole('link').click();

  await act(page, 'Ask for extra time', { 'Last day of the extra time': '2026-06-30' });
  await expect(assignmentRow(page, 'A')).toContainText(/Extra time.*30 June 2026/);
  await openAnswer(page);
  await fillAnswers(page, {
    A: { Outcome: 'Agreed', Conditions: 'Downtilt of at least 4°.' },
    B: { Outcome: 'Refused', Calculations: '63 dB(µV/m) at Zilupe.', 'Counter-proposal': 'Reduce e.i.r.p. by 6 dB.' },
  });
  await confirmAnswer(page);
  await expect(assignmentRow(page, 'A')).toContainText('Agreed');
  await expect(assignmentRow(page, 'B')).toContainText('Objected');
  await expect(page.getByRole('region', { name: 'Next step' })).toContainText('Downtilt of at least 4°.');
  await look(page, 'answered');
  await expect
    .poll(() => site.mails.filter(({ recipients }) => recipients.includes('office@russia.example')).length)
    .toBe(2);

  await page.goto(`${site.url}/requests`);
  await page.getByLabel('Search').fill('себеж');
  await page.getByLabel('Status').selectOption('Objected');
  await page.getByRole('button', { name: 'Show' }).click();
  await expect(page).toHaveURL(/status=objected/);
  await expect(page.getByRole('link', { name: 'RUS-2026-0001' })).toBeVisible();
  await look(page, 'list');
  await page.getByLabel('Direction').selectOption('Outgoing');
  await page.getByRole('button', { name: 'Show' }).click();
  await expect(page.getByText('Nothing matches these filters')).toBeVisible();
});

test('with both Parties hosted, a refusal and new proposals end in deemed consent', async ({
  page: riga,
  browser,
  install,
}) => {
  const site = await install({ now: '2026-03-02T09:00:00Z' });
  await site.setContact('LVA', 'office@latvia.example');
  await site.setContact('RUS', 'office@russia.example');
  const moscow = await (await browser.newContext()).newPage();
  const latvian = await signInAsNew(riga, site, { party: 'LVA', role: 'officer' });
  const russian = await signInAsNew(moscow, site, { party: 'RUS', role: 'officer' });
  const address = `${site.url}/requests/LVA-2026-0001`;

  await riga.goto(`${site.url}/check`);
  await checkFile(riga, LATVIAN_PLAN);
  await riga.getByRole('button', { name: 'Draft a request for 2 stations' }).click();
  await riga.getByLabel('Note').fill('We could give up 3 dB.');
  await riga.getByRole('button', { name: 'Add the note' }).click();
  await expect(riga.getByRole('paragraph').filter({ hasText: 'We could give up 3 dB.' })).toBeVisible();
  expect((await moscow.goto(address)).status()).toBe(404);
  await act(riga, 'Send coordination request', { Fax: true });

  await moscow.goto(address);
  await expect(moscow.getByText('We could give up')).toHaveCount(0);
  await act(moscow, 'Confirm receipt');
  await openAnswer(moscow);
  const refusal = { Outcome: 'Refused', Calculations: '70 dB(µV/m) at the border.' };
  await fillAnswers(moscow, {
    B: { ...refusal, 'Counter-proposal': 'Lower the antenna.' },
    A: { ...refusal, 'Counter-proposal': 'Lower the power of A to 46 dBm.' },
  });
  await currentRow(moscow).getByRole('button', { name: 'Give changed characteristics' }).click();
  await moscow.getByLabel('E.i.r.p. (dBm)').fill('46');

  // The file changes while the objection is being typed.
  await act(riga, 'Open a dispute', { Reason: 'The distance is contested.' });
  await moscow.getByRole('button', { name: 'Review' }).click();
  await expect(moscow.getByText(/This file has changed/)).toBeVisible();
  await expect(moscow.getByLabel('E.i.r.p. (dBm)')).toHaveValue('46');
  await confirmAnswer(moscow);

  await riga.goto(address);
  await expect(riga.getByRole('link', { name: 'Answer', exact: true })).toHaveCount(0);
  await act(riga, 'Accept the counter-proposal', { 'B · Kārsava': false });
  await expect(riga.getByRole('heading', { name: 'A: Characteristics agreed' })).toBeVisible();
  await expect(riga.getByRole('row', { name: /56 dBm 46 dBm changed/ }).first()).toBeVisible();
  await openAct(riga, 'Send proposals');
  await riga.getByLabel('Give changed characteristics').selectOption('B');
  await riga.getByLabel('Antenna height').fill('25');
  await review(riga);
  await look(riga, 'proposals');
  await confirm(riga, 'Send proposals');
  await moscow.goto(address);
  await act(moscow, 'Confirm receipt');

  site.moveClockTo('2026-05-12T09:00:00Z');
  await site.sweep();
  await signIn(moscow, site, russian);
  await moscow.goto(address);
  await act(moscow, 'Confirm the reminder’s receipt');
  await look(moscow, 'second-round');

  site.moveClockTo('2026-05-27T09:00:00Z');
  await signIn(riga, site, latvian);
  await riga.goto(address);
  await expect(assignmentRow(riga, 'A')).toContainText('Agreed');
  await expect(assignmentRow(riga, 'B')).toContainText('Deemed agreed');
  await expect(
    riga.getByText('No answer within 2 weeks from the reminder’s receipt on 12 May 2026, item 4.4'),
  ).toBeVisible();
});
