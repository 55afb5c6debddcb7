import { test as base, expect } from '@playwright/test';
import { findBrowser } from './browser';
import { prepareInstallation, type Installation, type InstallationOptions } from './installation';
import { watchPageErrors } from './page-errors';
import { copyEmptyDataFolder } from './shortcuts';
import { giveBack, removeSpares, takeInstallation } from './spares';

export { expect };

type Install = (options?: InstallationOptions & { start?: boolean; firstStart?: boolean }) => Promise<Installation>;

const errors: string[] = [];

/**
 * Playwright's `test` with our browser, and with `install()`, whose installations hold no data and are the test's alone.
 * It fails if `pageErrors` holds anything at its end.
 */
export const test = base.extend<{ install: Install; pageErrors: string[] }, { spares: void }>({
  launchOptions: [
    async ({ launchOptions }, use) => use({ ...launchOptions, ...(await findBrowser()) }),
    { scope: 'worker' },
  ],
  browser: [
    async ({ browser }, use) => {
      watchPageErrors(browser, errors);
      await use(browser);
    },
    { scope: 'worker' },
  ],
  pageErrors: [
    async ({ baseURL: _unused }, use) => {
      await use(errors);
      expect(errors.splice(0), 'errors in the pages').toEqual([]);
    },
    { auto: true },
  ],
  spares: [({ browserName: _unused }, use) => use().then(removeSpares), { scope: 'worker', auto: true }],
  install: async ({ baseURL: _unused }, use, testInfo) => {
    const made: Installation[] = [];
    const ordinary = new Set<Installation>();
    await use(async ({ start = true, firstStart = false, ...options } = {}) => {
      if (start && !firstStart && !options.demo && !options.env && options.parties !== '') {
        const installation = await takeInstallation(options);
        made.push(installation);
        ordinary.add(installation);
        return installation;
      }
      const installation = await prepareInstallation(options);
      made.push(installation);
      if (start && !firstStart && !options.demo && !options.env?.DATABASE_URL)
        await copyEmptyDataFolder(installation.dataDir);
      if (start) await installation.start();
      return installation;
    });
    const failed = testInfo.status !== testInfo.expectedStatus;
    for (const installation of made.reverse()) {
      await (ordinary.has(installation) && !failed ? giveBack(installation) : installation.remove());
      if (failed) await testInfo.attach('server log', { body: installation.output().stderr });
    }
  },
});
