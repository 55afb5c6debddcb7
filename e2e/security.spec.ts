import { TOTP } from 'otpauth';
import { AWKWARD } from '../lib/server/testing/awkward-text';
import { apiClient, stationsOf } from './support/api';
import { look } from './support/look';
import { checkFile, LATVIAN_PLAN, openAct, review } from './support/requests';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('pages work under the policy, text stays text, and a second factor guards the way in', async ({
  page,
  context,
  install,
}) => {
  const violations: string[] = [];
  await context.exposeFunction('violated', (what) => violations.push(what));
  await context.addInitScript(
    `addEventListener('securitypolicyviolation', (e) => violated([e.violatedDirective, e.blockedURI, e.sourceFile].join()))`,
  );
  await context.addInitScript(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    globalThis.drawn = [];
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      globalThis.drawn.push(text);
      fillText.call(this, text, ...place);
    };
  });
  const site = await install({ parties: 'LVA' });
  const user = await signInAsNew(page, site, { party: 'LVA', role: 'admin', name: AWKWARD.markup });
  const press = (name: string, on = page) => on.getByRole('button', { name, exact: true }).click();

  const answer = await page.goto(`${site.url}/check`);
  expect(answer.headers()['content-security-policy']).toMatch(/script-src 'nonce-[^']+' 'strict-dynamic';/);
  await checkFile(page, LATVIAN_PLAN);
  await expect(page.getByText('Daugavpils').first()).toBeVisible();

  // The map labels the selected station, at first the first, and leaves out a label that does not fit.
  const texts = [AWKWARD.formula, AWKWARD.markup, AWKWARD.syntax];
  const stations = texts.map((name, index) => ({
    ...stationsOf('LVA')[0],
    id: `S${index}`,
    name,
    latitude: 56.3 + index / 10,
  }));
  const { reference } = (await apiClient(site, user.token).post('/requests', { requestingParty: 'LVA', stations }))
    .body;
  const requestUrl = `${site.url}/requests/${reference}`;
  await page.goto(requestUrl);
  for (const text of texts) await expect(page.getByRole('table', { name: 'Assignments' })).toContainText(text);
  await expect.poll(() => page.evaluate(() => globalThis.drawn)).toContain(AWKWARD.formula);
  await expect(page.locator('img[src=x]')).toHaveCount(0);
  await openAct(page, 'Send coordination request');
  await page.getByRole('radio', { name: /^Fax/ }).check();
  await review(page);
  const saved = page.waitForEvent('download');
  await page.locator('a[href^="data:application/pdf"]').first().click();
  expect(await (await saved).failure()).toBeNull();

  await page.goto(`${site.url}/admin/users`);
  await press('Require two-step sign-in');
  await page.waitForURL(/second-factor/);
  expect((await page.request.get(`${site.url}/requests/export`)).status()).toBe(401);
  const app = new TOTP({ secret: await page.getByLabel('Key', { exact: true }).inputValue() });
  await look(page, 'second-factor');
  await page.getByLabel('Code', { exact: true }).fill(app.generate());
  await page.getByLabel('Your password').fill(user.password);
  await press('Turn on two-step sign-in');
  const recovery = page.getByRole('list', { name: 'Keep these recovery codes' }).getByRole('listitem');
  await expect(recovery).toHaveCount(10);
  const [recoveryCode] = await recovery.allTextContents();
  await page.getByRole('link', { name: 'Continue' }).click();
  await page.waitForURL(`${site.url}/admin/users`);
  await page.getByLabel('Name', { exact: true }).fill(AWKWARD.syntax);
  await page.getByLabel('E-mail address').fill('new@example.org');

  // In another tab the user signs out, which a copy of the cookie does not outlive.
  const other = await context.newPage();
  await other.goto(`${site.url}/account`);
  await look(other, 'account');
  const cookies = await context.cookies();
  expect(cookies.filter(({ httpOnly, sameSite }) => !httpOnly || sameSite !== 'Lax')).toEqual([]);
  await press('Sign out', other);
  await other.waitForURL(`${site.url}/sign-in`);
  await context.addCookies(cookies);
  await press('Add the user');
  await expect(page.getByRole('link', { name: /^Sign in again/ })).toBeVisible();

  await other.goto(requestUrl);
  await other.getByLabel('E-mail address').fill(user.email);
  await other.getByLabel('Password').fill(user.password);
  await press('Sign in', other);
  await other.getByLabel('Code').fill('wrong');
  await press('Sign in', other);
  await expect(other.getByRole('link', { name: /This code is wrong/ })).toBeVisible();
  await other.getByLabel('Code').fill(recoveryCode);
  await press('Sign in', other);
  await other.waitForURL(requestUrl);
  await press('Add the user');
  await expect(page.getByRole('link', { name: AWKWARD.syntax })).toBeVisible();

  expect(violations).toEqual([]);
  for (const secret of [user.password, user.token, app.secret.base32, recoveryCode])
    expect(JSON.stringify(site.output())).not.toContain(secret);
});
