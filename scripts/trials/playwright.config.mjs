import { defineConfig } from '@playwright/test';
import journeys from '../../playwright.config.mjs';

// Too long for `npm test`: `npm run drill` and `npm run trial:install` each pick their files.
export default defineConfig(journeys, {
  testDir: '.',
  outputDir: '../../test-results/trials',
  workers: 1,
  timeout: 30 * 60_000,
  expect: { timeout: 120_000 },
});
