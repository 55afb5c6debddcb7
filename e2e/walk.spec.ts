import { look } from './support/look';
import { expect, test } from './support/test';

const WALKS = [
  { user: /Māris Ozols/, language: 'ru' },
  { user: /Jānis Vītols/, language: 'lv' },
  { user: /Ольга Соколова/, language: 'lv' },
  { user: /Dace Liepa/, language: 'en' },
];
const NOT_A_PAGE = /\/(files|export|exchange\/\d|dossier|record$|list-5-2|template|api\/|demo\/)|\.\w{2,4}$/;

/** Pages that differ only by their reference or id are one kind. */
const kindOf = (path: string) => path.replace(/\/[^/]*\d[^/]*/g, '/one');

for (const [index, { user, language }] of WALKS.entries()) {
  test.describe(`walk ${index + 1}`, () => {
    test.use({ locale: language });

    test('every kind of page that links lead to is accessible and fits a phone', async ({ page, install }) => {
      test.setTimeout(900_000);
      const errors: string[] = [];
      page.on('console', (message) => message.type() === 'error' && errors.push(`${page.url()}: ${message.text()}`));
      const site = await install({ demo: true });
      await page.goto(`${site.url}/sign-in`);
      await page.getByRole('main').getByRole('button', { name: user }).click();
      await page.waitForURL(`${site.url}/`);

      const found = new Map([['/', `${site.url}/`]]);
      for (const [kind, address] of found) {
        expect.soft((await page.goto(address)).status(), address).toBe(200);
        await look(page, kind.replaceAll('/', '_'));
        for (const href of await page.locator('a[href]').evaluateAll((links) => links.map((link) => link.href))) {
          const { origin, pathname } = new URL(href);
          if (origin === site.url && !NOT_A_PAGE.test(pathname) && !found.has(kindOf(pathname)))
            found.set(kindOf(pathname), href);
        }
      }
      expect(found.size).toBeGreaterThan(8);
      expect(errors).toEqual([]);
      expect(site.output().stderr).not.toMatch(/IntlError|"level":"error"/);
    });
  });
}
