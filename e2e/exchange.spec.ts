import { reportOf } from '../lib/server/cases/interference/testing/reports';
import { apiClient } from './support/api';
import { look } from './support/look';
import { confirm, review } from './support/requests';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('two installations keep the same dates by the files that their letters carry', async ({ page, install }) => {
  const [riga, moscow] = await Promise.all(
    ['LVA', 'RUS'].map((parties) => install({ parties, now: '2026-03-02T10:00:00Z' })),
  );
  await Promise.all([riga.setContact('RUS', 'rus@example.org'), moscow.setContact('LVA', 'lva@example.org')]);
  const latvia = apiClient(riga, (await riga.addUser({ party: 'LVA', role: 'officer' })).token);
  const russia = apiClient(moscow, (await signInAsNew(page, moscow, { party: 'RUS', role: 'officer' })).token);

  async function mailed(site, name: string) {
    const find = () =>
      site.mails
        .flatMap(({ attachments }) => attachments)
        .find(({ filename }) => filename === `${name}.borderband.json`);
    await expect.poll(find).toBeDefined();
    return find().content;
  }
  async function record(client, bytes: Buffer) {
    const base64 = bytes.toString('base64');
    const { body: preview } = await client.post('/exchange-files/previews', { base64 });
    const { status, body } = await client.post('/exchange-files', { base64, reviewed: preview.reviewed });
    expect(status, body.detail).toBe(201);
    return body;
  }
  async function expectSameOn(day: string, status: string) {
    const read = async (client, reference) => (await client.get(`/requests/${reference}?on=${day}`)).body.assignments;
    const assignments = await read(latvia, ours);
    expect(await read(russia, theirs)).toEqual(assignments);
    expect(assignments[0].status).toBe(status);
  }

  // The two sides number the request differently, and Russia's number is that of another Latvian file.
  await latvia.file('LVA', { type: 'send', channel: 'fax' });
  const ours = await latvia.file('LVA', { type: 'send', channel: 'email' }, { type: 'cover-fax' });
  const theirs = 'LVA-2026-0001';
  const request = await mailed(riga, `${ours}-1`);
  expect((await russia.post('/exchange-files', { base64: request.toString('base64') })).body.code).toBe(
    'exchange-unseen',
  );

  await page.getByRole('link', { name: 'Record an exchange file' }).click();
  await expect(page.getByRole('button', { name: 'Review' })).toBeEnabled();
  await page
    .getByLabel('Exchange file')
    .setInputFiles({ name: 'a.json', mimeType: 'application/json', buffer: request });
  await review(page);
  await expect(page.getByText('Kārsava')).toBeVisible();
  await look(page, 'review');
  expect((await russia.get('/requests')).body.total).toBe(0);
  await confirm(page, 'Record it');
  expect(await record(russia, request)).toEqual({ reference: theirs, number: 1, added: false });

  await record(russia, (await latvia.get(`/requests/${ours}/acts/2/exchange-file`)).bytes);
  await russia.act(theirs, { type: 'receipt' });
  expect(await record(latvia, await mailed(moscow, `${theirs}-3`))).toMatchObject({ reference: ours, added: true });
  await expectSameOn('2026-05-12', 'reminder-due');

  await russia.act(theirs, {
    type: 'object',
    calculations: '70 dB',
    counterProposal: 'Less',
    stations: [{ id: 'A', eirp_dbm: 50 }],
  });
  await record(latvia, await mailed(moscow, `${theirs}-4`));
  await russia.act(theirs, {
    type: 'correct',
    corrects: 4,
    reason: 'A slip',
    replacement: { counterProposal: 'Less power' },
  });
  await record(latvia, (await russia.get(`/requests/${theirs}/acts/5/exchange-file`)).bytes);
  await latvia.act(ours, { type: 'accept-counter-proposal', assignments: ['A'] });
  await record(russia, await mailed(riga, `${ours}-6`));
  await expectSameOn('2026-03-02', 'agreed');
  expect((await russia.get(`/requests/${theirs}`)).body.acts).toHaveLength(6);

  // A second copy of a request is recorded in that request, and opens no other.
  const again = await latvia.file('LVA', { type: 'send', channel: 'email' }, { type: 'send', channel: 'email' });
  const { reference } = await record(russia, await mailed(riga, `${again}-1`));
  const copy = (await latvia.get(`/requests/${again}/acts/2/exchange-file`)).bytes;
  expect(await record(russia, copy)).toEqual({ reference, number: 2, added: true });
});

test('a proposal and a report pass by file, and a known letter number is warned of', async ({ page, install }) => {
  const [riga, moscow] = await Promise.all(['LVA', 'RUS'].map((parties) => install({ parties })));
  await riga.setContact('RUS', 'rus@example.org');
  const alfa = apiClient(riga, (await riga.addUser({ party: 'LVA', role: 'operator', operator: 'Alfa' })).token);
  const latvia = apiClient(riga, (await riga.addUser({ party: 'LVA', role: 'officer' })).token);
  await moscow.addUser({ party: 'RUS', role: 'operator', operator: 'Gamma' });
  const russia = apiClient(moscow, (await signInAsNew(page, moscow, { party: 'RUS', role: 'officer' })).token);
  const home = page.url();
  async function reviewFile(buffer: Buffer) {
    await page.goto(new URL('/requests/exchange', home).href);
    await expect(page.getByRole('button', { name: 'Review' })).toBeEnabled();
    await page.getByLabel('Exchange file').setInputFiles({ name: 'a.json', mimeType: 'application/json', buffer });
    await review(page);
  }

  const station = {
    id: 'A',
    kind: 'base',
    latitude: 56.4,
    longitude: 28.1,
    frequency_mhz: 806,
    bandwidth_mhz: 10,
    eirp_dbm: 60,
    antenna_height_m: 40,
    service_radius_km: 5,
  };
  await alfa.post('/preliminary-coordinations', { counterpartOperator: 'Gamma', stations: [station], letter: 'L-7' });
  const mailed = () =>
    riga.mails.flatMap(({ attachments }) => attachments).find(({ filename }) => filename.endsWith('.borderband.json'));
  await expect.poll(mailed).toBeDefined();
  await reviewFile(mailed().content);
  await expect(page.getByText('A new preliminary coordination')).toBeVisible();
  await look(page, 'proposal');
  await confirm(page, 'Record it');
  await expect(page).toHaveURL(/preliminary\/PC-/);

  const { body: sent } = await latvia.post('/interference-reports', reportOf({ letter: 'L-7' }));
  expect(sent.sameLetter.entries).toMatchObject([{ kind: 'preliminary', number: 1 }]);
  await reviewFile((await latvia.get(`/interference-reports/${sent.reference}/acts/1/exchange-file`)).bytes);
  await expect(page.getByText('A letter with the number L-7 is already recorded.')).toBeVisible();
  await look(page, 'report');
  await page.getByRole('button', { name: 'Record it' }).click();
  await expect(page).toHaveURL(/interference\/HI-/);

  const acts = `/interference-reports/${(await russia.get('/interference-reports')).body.items[0].reference}/acts`;
  await russia.post(acts, { type: 'answer', text: 'Lowered' });
  await russia.post(acts, { type: 'correct', corrects: 2, reason: 'A slip', replacement: { text: 'Tilted' } });
  await page.reload();
  await expect(page.getByRole('link', { name: 'Exchange file of entry 3' })).toBeVisible();
  await look(page, 'stopped');
  await page.getByRole('link', { name: 'See to the stopped letter of entry 2' }).click();
  await expect(page.getByRole('button', { name: 'Send the new letter' })).toBeVisible();
});
