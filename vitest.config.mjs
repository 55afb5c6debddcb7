import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import UntestedCodes from './lib/i18n/testing/untested-codes.mjs';

const ON_DATABASE = '{app,emails,lib}/**/*.db.test.{ts,tsx}';

export default defineConfig({
  resolve: { alias: { '@': fileURLToPath(new URL('.', import.meta.url)) } },
  test: {
    maxWorkers: 2,
    isolate: false,
    setupFiles: ['lib/server/testing/fresh-start.ts', 'lib/i18n/testing/note-codes.ts'],
    reporters: ['default', new UntestedCodes()],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Whatever installation the shell is set up for, tests never reach its data or its mail server.
    env: {
      DATABASE_URL: '',
      SMTP_URL: '',
      IMAP_URL: '',
      MAIL_FROM: '',
      MAIL_MAX_MB: '',
      BORDERBAND_URL: '',
      BORDERBAND_PARTIES: '',
      BORDERBAND_LOG_LEVEL: 'warn',
      BORDERBAND_SECRET: 'a secret that only the tests ever use',
    },
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['{app,emails,lib}/**/*.test.{ts,tsx}'], exclude: [ON_DATABASE] },
      },
      {
        extends: true,
        test: {
          name: 'database',
          include: [ON_DATABASE],
          globalSetup: 'lib/server/testing/start-postgres.ts',
          setupFiles: ['lib/server/testing/database-per-file.ts'],
        },
      },
    ],
  },
});
