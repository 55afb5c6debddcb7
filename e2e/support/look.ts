import { expect, test, type Page } from '@playwright/test';
import { expectAccessible } from './sign-in';

const MAP_REDRAW_MS = 400;

/** The page has no axe finding, and fits a phone and a desktop. With BORDERBAND_TEST_SCREENSHOTS set, it leaves a picture of each. */
export async function look(page: Page, name: string) {
  for (const width of [375, 1440]) {
    await page.setViewportSize({ width, height: 900 });
    if (process.env.BORDERBAND_TEST_SCREENSHOTS) {
      await page.waitForTimeout(MAP_REDRAW_MS);
      await page.screenshot({ path: test.info().outputPath(`${name}-${width}.png`), fullPage: true });
    }
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), name).toBeLessThanOrEqual(width);
  }
  await expectAccessible(page);
}
