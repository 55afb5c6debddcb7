import { test as base } from '@playwright/test';
import { findBrowser } from './browser';
import { prepareInstallation, type Installation, type InstallationOptions } from './installation';
import { copyEmptyDataFolder } from './shortcuts';
import { giveBack, removeSpares, takeInstallation } from './spares';

export { expect } from '@playwright/test';

type Install = (options?: InstallationOptions & { start?: boolean; firstStart?: boolean }) => Promise<Installation>;

/** Playwright's `test` with our browser, and with `install()`, whose installations hold no data and are the test's alone. */
export const test = base.extend<{ install: Install }, { spares: void }>({
  launchOptions: [
    async ({ launchOptions }, use) => use({ ...launchOptions, ...(await findBrowser()) }),
    { scope: 'worker' },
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
