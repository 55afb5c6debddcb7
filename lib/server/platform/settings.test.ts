import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { settings } from './settings';

it.each([
  [{}, { port: 3000, host: '127.0.0.1', url: 'http://127.0.0.1:3000', parties: undefined, demo: false }],
  [
    { PORT: '', SMTP_URL: '' },
    { port: 3000, smtpUrl: undefined },
  ],
  [{ HOST: '0.0.0.0', PORT: '80' }, { url: 'http://127.0.0.1:80' }],
  [{ HOST: '::1' }, { url: 'http://[::1]:3000' }],
  [{ BORDERBAND_URL: 'https://example.org/' }, { url: 'https://example.org' }],
  [{ BORDERBAND_PARTIES: 'rus, LVA' }, { parties: ['LVA', 'RUS'] }],
  [{ MAIL_FROM: 'Sakari <a@example.org>' }, { mailFrom: 'Sakari <a@example.org>' }],
  [{ XDG_DATA_HOME: '/srv' }, { dataDir: '/srv/borderband' }],
  [{ BORDERBAND_DEMO: '1' }, { demo: false }],
])('reads %o', (env, expected) => {
  expect(settings({ BORDERBAND_SECRET: 'given', ...env })).toMatchObject({ secret: 'given', ...expected });
});

it.each([
  ['PORT', '0', 'setting-port'],
  ['PORT', '65536', 'setting-port'],
  ['HOST', 'http://example.org', 'setting-host'],
  ['BORDERBAND_URL', 'example.org', 'setting-url'],
  ['BORDERBAND_URL', 'https://example.org/path', 'setting-url'],
  ['DATABASE_URL', 'mysql://example.org/a', 'setting-database-url'],
  ['IMAP_URL', 'imaps://example.org/INBOX', 'setting-imap-url'],
  ['IMAP_URL', 'imaps://desk:secret@example.org/INBOX?tls=off', 'setting-imap-url'],
  ['SMTP_URL', 'example.org:25', 'setting-smtp-url'],
  ['MAIL_FROM', 'a@example.org\nBcc: b@example.org', 'setting-mail-from'],
  ['BORDERBAND_PARTIES', 'LVA,EST', 'setting-parties'],
  ['BORDERBAND_LANGUAGE', 'de', 'setting-language'],
  ['BORDERBAND_LOG_LEVEL', 'loud', 'setting-log-level'],
])('refuses %s=%j', (name, value, code) => {
  expect(() => settings({ [name]: value })).toThrow(code);
});

it('generates one secret for each data folder, and keeps it', () => {
  const parent = mkdtempSync(join(tmpdir(), 'borderband-settings-'));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  const secretOf = (name) => settings({ BORDERBAND_DATA_DIR: join(parent, name) }).secret;
  expect(secretOf('a')).toMatch(/^[0-9a-f]{64}$/);
  expect(secretOf('a')).toBe(secretOf('a'));
  expect(secretOf('b')).not.toBe(secretOf('a'));
});
