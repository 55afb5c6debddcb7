import { expect, test } from './support/test';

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
