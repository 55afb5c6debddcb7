import { test as base } from '@playwright/test';
import { findBrowser } from './browser';
import { prepareInstallation, type Installation, type InstallationOptions } from './installation';
import { copyEmptyDataFolder } from './shortcuts';

export { expect } from '@playwright/test';

type Install = (options?: InstallationOptions & { start?: boolean; firstStart?: boolean }) => Promise<Installation>;

/** Playwright's `test` with our browser, and with `install()`, whose installations are removed when the test ends. */
export const test = base.extend<{ install: Install }>({
  launchOptions: [
    async ({ launchOptions }, use) => use({ ...launchOptions, ...(await findBrowser()) }),
    { scope: 'worker' },
  ],
  install: async ({ baseURL: _unused }, use, testInfo) => {
    const made: Installation[] = [];
    await use(async ({ start = true, firstStart = false, ...options } = {}) => {
      const installation = await prepareInstallation(options);
      made.push(installation);
      if (start && !firstStart && !options.demo && !options.env?.DATABASE_URL)
        await copyEmptyDataFolder(installation.dataDir);
      if (start) await installation.start();
      return installation;
    });
    for (const installation of made.reverse()) {
      await installation.remove();
      if (testInfo.status !== testInfo.expectedStatus) {
        await testInfo.attach('server log', { body: installation.output().stderr });
      }
    }
  },
});
