import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  // Each worker runs a server, a database and a browser of its own.
  workers: 2,
  fullyParallel: true,
  // The walk through every page takes minutes, and runs by `npm run walk`.
  testIgnore: process.env.BORDERBAND_WALK ? [] : ['walk.spec.ts'],
  timeout: 180_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    locale: 'en-GB',
    // With no graphics card, each frame of a spinner is drawn by the processor.
    contextOptions: { reducedMotion: 'reduce' },
    actionTimeout: 30_000,
    navigationTimeout: 30_000,
    screenshot: 'only-on-failure',
    trace: 'off',
  },
});
