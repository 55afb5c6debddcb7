import { look } from './support/look';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('an administrator records a cancellation, manages a user and a password, and reads the log', async ({
  page,
  install,
}) => {
  const site = await install({ parties: 'LVA' });
  const admin = await signInAsNew(page, site, { party: 'LVA', role: 'admin' });
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const follow = (name) => page.getByRole('link', { name, exact: true }).click();
  const see = (text) => expect(page.getByText(text).first()).toBeVisible();

  await follow('The Arrangement');
  await follow('Record an event');
  await follow('Cancellation by one Party (5.1)');
  await page.getByLabel('Dated').fill('2024-03-01');
  await page.getByLabel('Reference').fill('N-17');
  await press('Review');
  await see('1 March 2025');
  await press('Record it');
  await see('The Arrangement is cancelled since 1 March 2025 (N-17)');
  await look(page, 'arrangement');
  await page.getByText('Entered by mistake?').click();
  await page.getByLabel('Reason').fill('Another agreement');
  await press('Void this entry');
  await see(/Voided by .*Another agreement/);
  await expect(page.getByText('is cancelled since')).toBeHidden();

  await follow('Operators');
  await page.getByLabel('Operator’s name').fill('Alfa');
  await press('Add the operator');
  await see('The operator is added.');

  await follow('Users');
  await page.getByLabel('Name', { exact: true }).fill('Juris Kalns');
  await page.getByLabel('E-mail address').fill('juris@example.org');
  await press('Add the user');
  await follow('Juris Kalns');
  await press('Deactivate this user');
  await see('The user has no access any more.');

  await follow('Contacts and settings');
  await press('Send a test mail');
  await see('The mail server accepted the test mail');

  await page.goto(`${site.url}/account`);
  await page.getByLabel('Current password').fill(admin.password);
  await page.getByLabel('New password').fill('four unrelated words');
  await press('Change the password');
  await see('Your password is changed');

  await press('Sign out');
  await follow('Forgotten your password?');
  await see('We mail you a link');
  await page.getByLabel('E-mail address').fill(admin.email);
  await press('Mail me a link');
  const resetMail = () => site.smtp.mails.find(({ subject }) => subject.startsWith('Reset'));
  await expect.poll(resetMail, { timeout: 15_000 }).toBeDefined();
  await page.goto(/http\S+token=[\w-]+/.exec(resetMail().text)[0]);
  await page.getByLabel('New password').fill('five quite unrelated words');
  await press('Save the password and sign in');

  await follow('Audit log');
  await see('The user juris@example.org was deactivated.');
  await look(page, 'audit');
});
