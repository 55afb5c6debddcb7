import { expect, test } from './support/test';

test('a page that outlives its server is no error', async ({ page, install }) => {
  const site = await install({ firstStart: true });
  await page.goto(`${site.url}/sign-in`, { waitUntil: 'networkidle' });
  await site.stop();
  const logged = page.waitForEvent('console', (message) => message.type() === 'error');
  await page.evaluate(() => fetch('/api/health').catch(() => undefined));
  expect((await logged).text()).toContain('net::ERR_');
});

test('an error is noticed in any page of any context', async ({ page, browser, pageErrors }) => {
  const other = await browser.newPage();
  await page.setContent('<script>throw new Error("thrown")</script>');
  await other.setContent('<script>Promise.reject(new Error("rejected"))</script>');
  await (await page.context().newPage()).setContent('<script>console.error("logged")</script>');
  await expect.poll(() => pageErrors.length).toBe(3);
  expect(
    pageErrors
      .splice(0)
      .map((text) => /thrown|rejected|logged/.exec(text)[0])
      .sort(),
  ).toEqual(['logged', 'rejected', 'thrown']);
  await other.close();
});
