import { isIPv6 } from 'node:net';
import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { isParty, PARTIES, type Party } from '@/lib/arrangement/party';
import { knownLocale } from '@/lib/i18n/locales';
import { Refusal, type ProblemCode } from '@/lib/i18n/problem';
import { parseImapUrl, type ImapAccount } from './imap-url';
import { LOG_LEVELS } from './log';
import { keptSecret } from './data-folder';

export interface Settings {
  port: number;
  host: string;
  /** Where users reach the installation, with no slash at the end. Every link that we send starts with it. */
  url: string;
  dataDir: string;
  /** Unset until the embedded database is open. */
  databaseUrl: string | undefined;
  smtpUrl: string | undefined;
  mailFrom: string | undefined;
  /** Unset where mail comes in by upload alone. */
  imap: ImapAccount | undefined;
  /** Unset where the hosted Parties are chosen at first set-up. */
  parties: Party[] | undefined;
  /** Generated and kept in the data folder when first read, unless `BORDERBAND_SECRET` gives it. */
  readonly secret: string;
  demo: boolean;
}

type Environment = Record<string, string | undefined>;

const MAILBOX = /^(?:[^<>\p{Cc}]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/u;

// Not an environment variable: a real installation could inherit one, and the demo lets anybody sign in.
const shared = globalThis as { borderbandDemo?: true };

export function markAsDemo(): void {
  shared.borderbandDemo = true;
}

/** The installation's settings. An empty variable counts as unset, and a wrong one is refused by name. */
export function settings(env: Environment = process.env): Settings {
  function read<Value>(name: string, code: ProblemCode, parse: (text: string) => Value | false): Value | undefined {
    const text = env[name]?.trim();
    if (!text) return undefined;
    const value = parse(text);
    // The value stays out of the message, since it may hold a password.
    if (value === false) throw new Refusal('invalid', { code, field: name });
    return value;
  }

  const port = read('PORT', 'setting-port', parsePort) ?? 3000;
  const host = read('HOST', 'setting-host', (text) => (isIPv6(text) || /^[\w.-]+$/.test(text)) && text) ?? '127.0.0.1';
  const dataDir = resolve(env.BORDERBAND_DATA_DIR || defaultDataDir(env));
  read('BORDERBAND_LOG_LEVEL', 'setting-log-level', (text) => LOG_LEVELS.some((level) => level === text));
  read('BORDERBAND_LANGUAGE', 'setting-language', (text) => knownLocale(text) !== undefined);

  return {
    port,
    host,
    url: read('BORDERBAND_URL', 'setting-url', parseOrigin) ?? localOrigin(host, port),
    dataDir,
    databaseUrl: read('DATABASE_URL', 'setting-database-url', (text) => /^postgres(ql)?:\/\//.test(text) && text),
    smtpUrl: read(
      'SMTP_URL',
      'setting-smtp-url',
      (text) => /^smtps?:\/\/[^/]/.test(text) && URL.canParse(text) && text,
    ),
    mailFrom: read('MAIL_FROM', 'setting-mail-from', (text) => MAILBOX.test(text) && text),
    imap: read('IMAP_URL', 'setting-imap-url', parseImapUrl),
    parties: read('BORDERBAND_PARTIES', 'setting-parties', parseParties),
    get secret() {
      return env.BORDERBAND_SECRET || keptSecret(dataDir, 'secret');
    },
    demo: shared.borderbandDemo === true,
  };
}

function parsePort(text: string): number | false {
  return /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= 65_535 && Number(text);
}

function parseOrigin(text: string): string | false {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) return false;
  const { href, origin } = new URL(text);
  return href === `${origin}/` && origin;
}

function parseParties(text: string): Party[] | false {
  const names = text.split(',').map((name) => name.trim().toUpperCase());
  return names.every(isParty) && PARTIES.filter((party) => names.includes(party));
}

function localOrigin(host: string, port: number): string {
  if (host === '0.0.0.0' || host === '::') return `http://127.0.0.1:${port}`;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

/** Outside the package, so that reinstalling loses nothing. */
function defaultDataDir({ XDG_DATA_HOME: base }: Environment): string {
  return join(base && isAbsolute(base) ? base : join(homedir(), '.local', 'share'), 'borderband');
}
