import { expect, test, type Page } from '@playwright/test';
import { expectAccessible } from './sign-in';

/** The page has no axe finding, and fits a phone and a desktop. Leaves a screenshot of each among the test's results. */
export async function look(page: Page, name: string) {
  for (const width of [375, 1440]) {
    await page.setViewportSize({ width, height: 900 });
    await page.screenshot({ path: test.info().outputPath(`${name}-${width}.png`), fullPage: true });
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), name).toBeLessThanOrEqual(width);
  }
  await expectAccessible(page);
}
