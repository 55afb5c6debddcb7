import { confirmAnswer, fillAnswers, openAnswer } from './support/answers';
import { look } from './support/look';
import { act, checkFile, LATVIAN_PLAN } from './support/requests';
import { signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';

test('an application becomes an agreed entry in the register', async ({ page: operator, browser, install }) => {
  const site = await install({ parties: 'LVA' });
  const officer = await (await browser.newContext()).newPage();
  const planner = await signInAsNew(operator, site, { party: 'LVA', role: 'operator', operator: 'Alfa' });
  await signInAsNew(officer, site, { party: 'LVA', role: 'officer' });

  await operator.getByRole('link', { name: 'Check stations and apply' }).click();
  await checkFile(operator, LATVIAN_PLAN);
  await operator.getByRole('button', { name: 'Apply for 3 stations' }).click();
  await expect(operator.getByText('Your administration has this application')).toBeVisible();

  await officer.reload();
  await officer.getByRole('link', { name: 'Decide on the application' }).click();
  await expect(officer.getByRole('button', { name: 'Record the decisions' })).toBeEnabled();
  await expect(officer.getByLabel('Decision on A')).toHaveValue('later');
  await officer.getByRole('button', { name: 'Choose the usual decision for each' }).click();
  await officer.getByLabel('Decision on B').selectOption('return');
  await officer.getByLabel('Comment on B').fill('Try a lower power.');
  await look(officer, 'application');
  await officer.getByRole('button', { name: 'Record the decisions' }).click();
  await act(officer, 'Send coordination request', { Fax: true });
  await act(officer, 'Record receipt by Russia');
  await openAnswer(officer, 'Record the answer from Russia');
  await officer.getByLabel('Letter’s reference').fill('П-4');
  const day = officer.getByLabel('Date of the letter');
  await day.fill(await day.getAttribute('max'));
  await fillAnswers(officer, { A: { Outcome: 'Agreed' } });
  await confirmAnswer(officer, 'Record the letter');

  await operator.reload();
  await expect(operator.getByRole('row', { name: /^B / })).toContainText('Try a lower power.');
  await expect(operator.getByText('Try a lower power.')).toHaveCount(1);
  await operator.getByRole('link', { name: 'Home' }).click();
  await expect(operator.getByRole('region', { name: /^Your assignments/ })).toContainText(/Zilupe.*Agreed/);
  await look(operator, 'operator-home');
  await operator.goto(`${site.url}/register`);
  await expect(operator.getByRole('row', { name: /Zilupe/ })).toContainText(/agreed/i);
  await expect(operator.getByRole('row', { name: /Daugavpils/ })).toContainText(/exempt/i);
  await expect
    .poll(() =>
      site.mails.some(({ recipients, text }) => recipients.includes(planner.email) && /Russia answered/.test(text)),
    )
    .toBe(true);
});
