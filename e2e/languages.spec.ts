import type { Locator, Page } from '@playwright/test';
import { LATVIAN_PLAN } from './support/requests';
import { signIn, signInAsNew } from './support/sign-in';
import { expect, test } from './support/test';
import { wordsOf } from './support/words';

/** Reaches a control with the Tab key alone, and presses Enter on it. */
async function pressByKeyboard(page: Page, control: Locator) {
  await expect(control).toBeEnabled();
  for (
    let presses = 0;
    presses < 80 && !(await control.evaluate((element) => element === document.activeElement));
    presses++
  )
    await page.keyboard.press('Tab');
  await expect(control).toBeFocused();
  await page.keyboard.press('Enter');
}

for (const { locale, browserLanguage, letters, deemed, reminder } of [
  {
    locale: 'lv',
    browserLanguage: 'lv-LV',
    letters: 'ru',
    deemed: /uzskatāms par saskaņotu/i,
    reminder: /срочное напоминание/i,
  },
  {
    locale: 'ru',
    browserLanguage: 'ru-RU',
    letters: 'lv',
    deemed: /считается согласованным/i,
    reminder: /steidzams atgādinājums/i,
  },
]) {
  test.describe(locale, () => {
    test.use({ locale: browserLanguage });

    test('the main journey runs by keyboard in the browser’s language, with letters in the addressee’s', async ({
      page,
      install,
    }) => {
      const { t } = wordsOf(locale);
      const party = { party: { party: 'RUS' } };
      const button = (name: string) => page.getByRole('button', { name, exact: true });
      async function act(name: string) {
        await pressByKeyboard(page, page.getByRole('link', { name, exact: true }));
        await pressByKeyboard(page, button(t('ticks.all')));
        await pressByKeyboard(page, button(t('review.continue')));
        await pressByKeyboard(page, button(name));
        await page.waitForURL(/done=/);
      }

      const site = await install({ parties: 'LVA', now: '2026-03-02T09:00:00Z' });
      await page.goto(`${site.url}/sign-in`);
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(t('signIn.title'));
      const admin = await signInAsNew(page, site, { party: 'LVA', role: 'admin' });
      await expect(page.locator('html')).toHaveAttribute('lang', locale);
      await pressByKeyboard(page, page.getByRole('link', { name: t('firstSteps.contacts') }));
      const russia = page.getByRole('region', { name: t('party.RUS') });
      await russia.getByLabel(t('contacts.email')).fill('office@russia.example');
      await russia.getByLabel(t('contacts.letterLocale')).selectOption(letters);
      await russia.getByRole('button', { name: t('ui.save') }).press('Enter');
      await expect(russia.getByText(t('ui.saved'))).toBeVisible();

      await page.goto(`${site.url}/check`);
      const check = page.locator('main form button[type=submit]').first();
      await expect(check).toBeEnabled();
      await page
        .locator('input[type=file]')
        .setInputFiles({ name: 'plan.csv', mimeType: 'text/csv', buffer: Buffer.from(LATVIAN_PLAN) });
      await pressByKeyboard(page, check);
      await pressByKeyboard(page, button(t('checkPage.draft.own', { count: 2, ...party })));
      await act(t('procedure.act.send.own', party));
      await act(t('procedure.act.cover-fax.own', party));
      await act(t('procedure.act.receipt.record', party));

      async function returnOn(day: string) {
        site.moveClockTo(`${day}T09:00:00Z`);
        await site.sweep();
        await signIn(page, site, admin);
        await page.goto(`${site.url}/requests/LVA-2026-0001`);
      }
      await returnOn('2026-05-12');
      await act(t('procedure.act.reminder-receipt.record', party));
      await returnOn('2026-05-27');
      await expect(page.getByRole('table', { name: t('request.assignments'), exact: true })).toContainText(deemed);

      const mailsTo = (address: string) => site.mails.filter(({ recipients }) => recipients.includes(address));
      expect(mailsTo('office@russia.example').filter(({ subject }) => reminder.test(subject))).toHaveLength(1);
      expect(mailsTo(admin.email).some(({ text }) => deemed.test(text))).toBe(true);

      await expect(button(t('map.fit'))).toBeVisible();
      await button('English').click();
      await expect(page.getByRole('heading', { name: 'Correspondence' })).toBeVisible();
      await page.context().clearCookies();
      await signIn(page, site, admin);
      await expect(page.getByRole('heading', { name: 'Your desk' })).toBeVisible();
    });
  });
}
