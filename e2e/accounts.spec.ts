import { expectAccessible, signIn, signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

const password = 'four unrelated words here';

test('the first administrator sets up once, and adds a user who chooses a password', async ({ page, install }) => {
  const site = await install({ parties: '' });
  const setUpLink = /http\S+set-up\S+/.exec(site.output().stdout)[0];
  await page.goto(setUpLink);
  await page.getByLabel('Name', { exact: true }).fill('Anna Bērziņa');
  await page.getByLabel('E-mail address').fill('anna@example.org');
  await page.getByLabel('New password').fill('short');
  await page.getByRole('radio', { name: /^Latvia/ }).check();
  await page.getByRole('button', { name: 'Finish the set-up' }).click();
  await expect(page.getByRole('link', { name: /Use at least 12 characters/ })).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel('New password').fill(password);
  await page.getByRole('button', { name: 'Finish the set-up' }).click();
  await page.waitForURL(`${site.url}/`);
  await page.goto(setUpLink);
  await expect(page.getByRole('heading', { name: 'This link no longer works' })).toBeVisible();

  await page.goto(`${site.url}/admin/users`);
  await page.getByLabel('Name', { exact: true }).fill('Juris Kalns');
  await page.getByLabel('E-mail address').fill('juris@example.org');
  await page.getByRole('button', { name: 'Add the user' }).click();
  const passwordLink = await page.getByLabel('One-time link').inputValue();
  await expect(page.getByRole('row', { name: /Juris Kalns/ })).toContainText('No password yet');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Sign out' }).click();
  await page.waitForURL(`${site.url}/sign-in`);

  await page.goto(passwordLink);
  await page.getByLabel('New password').fill(password);
  await page.getByRole('button', { name: 'Save the password and sign in' }).click();
  await page.waitForURL(`${site.url}/`);
  expect((await page.goto(`${site.url}/admin/users`)).status()).toBe(403);
  await expect(page.getByRole('banner')).toContainText('Juris Kalns');
  await page.goto(passwordLink);
  await expect(page.getByRole('heading', { name: 'This link no longer works' })).toBeVisible();
});

test('commands take effect while serving, and a wrong password is refused', async ({ page, install }) => {
  const site = await install({ parties: 'LVA' });
  const user = await signInAsNew(page, site, { party: 'LVA', role: 'admin', byCommand: true });
  expect((await site.cli('party', 'set', 'RUS', '--email', 'desk@russia.example')).status).toBe(0);
  await page.goto(`${site.url}/admin/contacts`);
  await expect(page.getByRole('region', { name: 'Russia' }).getByLabel('E-mail address')).toHaveValue(
    'desk@russia.example',
  );
  await expectAccessible(page);

  await page.context().clearCookies();
  await page.reload();
  await page.getByLabel('E-mail address').fill(user.email);
  await page.getByLabel('Password').fill('not the password');
  await page.getByRole('button', { name: 'Sign in' }).click();
  await expect(page.getByText('The e-mail address or the password is wrong.')).toBeVisible();
  await expect(page.getByLabel('E-mail address')).toHaveValue(user.email);
  await signIn(page, site, user);
});
