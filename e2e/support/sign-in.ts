import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import type { Installation } from './installation';
import { PASSWORD } from './shortcuts';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Adds a user, who signs in and so reaches the home page. */
export async function signInAsNew(page: Page, installation: Installation, who: Parameters<Installation['addUser']>[0]) {
  const user = await installation.addUser(who);
  if (user.passwordLink) {
    await page.goto(user.passwordLink);
    await submitPassword(page, installation, PASSWORD);
  } else await signIn(page, installation, user);
  return { ...user, password: PASSWORD };
}

/** For another browser context, or after a move of the clock has ended the sign-in. */
export async function signIn(page: Page, installation: Installation, user: { email: string; password: string }) {
  await page.goto(`${installation.url}/sign-in`);
  await page.locator('main input[name=email]').fill(user.email);
  await submitPassword(page, installation, user.password);
}

async function submitPassword(page: Page, { url }: Installation, password: string) {
  await page.locator('input[name=password]').fill(password);
  await page.locator('form:has(input[name=password]) button[type=submit]').click();
  await page.waitForURL(`${url}/`);
}

export async function expectAccessible(page: Page) {
  // A sandboxed frame runs no script, so axe would wait for it in vain. With no other frame, it needs no page of its own.
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ['violations'] })
    .withTags(WCAG_22_AA)
    .exclude('iframe[sandbox]')
    .setLegacyMode()
    .analyze();
  expect
    .soft(
      violations.map(({ id, nodes }) => ({ id, at: nodes.map(({ html }) => html) })),
      page.url(),
    )
    .toEqual([]);
}
