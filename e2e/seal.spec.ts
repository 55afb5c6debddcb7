import { writeFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { makeSeal } from '../lib/server/seal/testing/seals';
import { apiClient } from './support/api';
import { look } from './support/look';
import { review } from './support/requests';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('a seal is set, the neighbour’s is known, and an .edoc is listed', async ({ page, install }) => {
  const [riga, moscow] = await Promise.all(
    ['LVA', 'RUS'].map((parties) => install({ parties, now: '2026-03-02T10:00:00Z' })),
  );
  const latvia = apiClient(riga, (await signInAsNew(page, riga, { party: 'LVA', role: 'admin' })).token);
  const russia = apiClient(moscow, (await moscow.addUser({ party: 'RUS', role: 'officer' })).token);
  const saved = (name: string, content) => {
    writeFileSync(test.info().outputPath(name), content);
    return test.info().outputPath(name);
  };
  const ours = makeSeal({ name: 'Riga', until: '2026-03-20' });
  const theirs = makeSeal({ name: 'Moscow', flags: ['-passout', 'pass:'] });
  expect(await moscow.cli('party', 'set', 'RUS', '--seal', saved('moscow.p12', theirs.seal))).toMatchObject({
    status: 0,
  });

  await page.goto(`${riga.url}/admin/contacts`);
  await page.getByRole('link', { name: 'The Party’s seal' }).click();
  await expect(page.getByRole('button', { name: 'Set the seal' })).toBeEnabled();
  await page.getByLabel('Key and certificate').setInputFiles(saved('riga.p12', ours.seal));
  await page.getByRole('button', { name: 'Set the seal' }).click();
  await expect(page.getByText('The password does not open').first()).toBeVisible();
  await page.getByLabel('Password of the file').fill(ours.password);
  await page.getByRole('button', { name: 'Set the seal' }).click();
  await expect(page.getByText('The seal expires soon')).toBeVisible();
  await page.getByLabel('Certificate (PEM or DER)').setInputFiles(saved('moscow.pem', theirs.pem));
  await page.getByRole('button', { name: 'Store the certificate' }).click();
  await expect(page.getByText(theirs.certificate.fingerprint256)).toBeVisible();
  await look(page, 'seal');

  const sent = await russia.file('RUS', { type: 'send', channel: 'fax' });
  await page.goto(riga.url);
  await expect(page.getByText('The seal expires soon')).toBeVisible();
  await page.getByRole('link', { name: 'Record an exchange file' }).click();
  await expect(page.getByRole('button', { name: 'Review' })).toBeEnabled();
  const { bytes } = await russia.get(`/requests/${sent}/acts/1/exchange-file`);
  await page.getByLabel('Exchange file').setInputFiles(saved('a.json', bytes));
  await review(page);
  await expect(page.getByText('Sealed by the other Party')).toBeVisible();
  await look(page, 'review');

  const edoc = zipSync({ 'Vēstule.pdf': Buffer.from('Words'), 'META-INF/signatures0.xml': Buffer.from('<s/>') });
  const attachments = [{ name: 'letter.edoc', base64: Buffer.from(edoc).toString('base64') }];
  const reference = await latvia.file('LVA', { type: 'send', channel: 'fax', attachments });
  await page.goto(`${riga.url}/requests/${reference}`);
  await expect(page.getByText('The signatures were not checked')).toBeVisible();
  await look(page, 'container');
  const href = await page.getByRole('link', { name: 'Vēstule.pdf' }).getAttribute('href');
  expect(await (await page.request.get(riga.url + href)).text()).toBe('Words');

  const dossier = saved('dossier.zip', (await latvia.get(`/requests/${reference}/dossier`)).bytes);
  expect((await riga.cli('verify', dossier, '--trust', saved('riga.pem', ours.pem))).status).toBe(0);
});
