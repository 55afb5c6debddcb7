import { once } from 'node:events';
import { request } from 'node:http';
import { createServer } from 'node:https';
import { signIn, signInAsNew } from '../../e2e/support/sign-in';
import { expect, test } from '../../e2e/support/test';
import { makeCertificate } from '../../lib/server/testing/certificate';
import { expectCleanLog, keptSecrets } from './support/processes';

test.use({ ignoreHTTPSErrors: true });

test('behind a TLS proxy, a user signs in and posts a form', async ({ install, page, context }) => {
  const site = await install({ parties: 'LVA', start: false });
  // It sets the headers of the example in docs/operations.md.
  const proxy = createServer(await makeCertificate(), (incoming, outgoing) => {
    const headers = { ...incoming.headers, 'x-forwarded-proto': 'https', 'x-forwarded-for': '127.0.0.1' };
    const options = { host: '127.0.0.1', port: site.env.PORT, path: incoming.url, method: incoming.method, headers };
    const passed = request(options, (answer) => answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)));
    incoming.pipe(passed.on('error', () => outgoing.destroy()));
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const url = (site.env.BORDERBAND_URL = `https://127.0.0.1:${proxy.address().port}`);
  try {
    await site.start();
    const admin = await signInAsNew(page, { ...site, url }, { party: 'LVA', role: 'admin', byCommand: true });
    expect(new URL(admin.passwordLink).origin).toBe(url);
    await context.clearCookies();
    await signIn(page, { ...site, url }, admin);
    const cookies = (await context.cookies()).filter(({ name }) => name.startsWith('__Host-borderband'));
    expect(cookies).toMatchObject([{ secure: true, httpOnly: true }]);

    await page.goto(`${url}/admin/operators`, { waitUntil: 'networkidle' });
    await page.getByLabel('Operator’s name').fill('Alfa');
    await page.keyboard.press('Enter');
    await expect.poll(() => site.sql('SELECT name FROM "Operator"')).toEqual([{ name: 'Alfa' }]);
    expectCleanLog(site.output().stderr, [admin.password, admin.token, cookies[0].value, ...keptSecrets(site.dataDir)]);
  } finally {
    proxy.close().closeAllConnections();
  }
});
