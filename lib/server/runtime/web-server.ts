import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import { join } from 'node:path';
import { format, stripVTControlCharacters } from 'node:util';
import { Refusal } from '@/lib/i18n/problem';
import { log } from '../platform/log';
import { settings } from '../platform/settings';
import { causeOf, codeOf } from '../platform/errors';
import { guardRequest } from './guard-request';
import { packageFolder } from '../platform/package-folder';

export interface WebServer {
  /** Loads the web application. */
  prepare: () => Promise<void>;
  /** Starts answering, first the requests that have waited. */
  open: () => void;
  close: () => Promise<void>;
}

const DRAIN_LIMIT_MS = 5_000;
// Longer than a proxy keeps an idle connection, so that it never reuses one that we are just closing.
const KEEP_ALIVE_MS = 125_000;

/** Takes the port before anything else is started, so that a taken one is reported at once. */
export async function listen(dev: boolean): Promise<WebServer> {
  const { port, host } = settings();
  const dir = packageFolder();
  if (!dev && !existsSync(join(dir, '.next/BUILD_ID'))) throw new Refusal('conflict', { code: 'not-built' });

  let open = (): void => undefined;
  const opened = new Promise<void>((resolve) => (open = resolve));
  let handle: RequestListener | undefined;
  let closeApp: (() => Promise<void>) | undefined;
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, async (request, response) => {
    try {
      if (await guardRequest(request, response, { dev, opened })) await handle?.(request, response);
    } catch (error) {
      log.error({ err: error }, 'A request failed');
      if (!response.headersSent) response.statusCode = 500;
      response.end();
    }
  });

  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    const code = codeOf(error) === 'EADDRINUSE' ? 'port-taken' : 'cannot-listen';
    throw new Refusal('conflict', { code, values: { port: String(port), host, cause: causeOf(error) } });
  });

  return {
    open,
    async prepare() {
      const { url, secret } = settings();
      Object.assign(process.env, {
        NEXTAUTH_URL: url,
        NEXTAUTH_SECRET: secret,
        NEXT_TELEMETRY_DISABLED: '1',
        BORDERBAND_PACKAGE_DIR: dir,
      });
      if (!dev) logConsoleFaults();
      const { default: next } = await import('next');
      const app = next({ dev, dir, port, hostname: host, httpServer: server, webpack: true });
      await app.prepare();
      handle = app.getRequestHandler();
      closeApp = () => app.close();
    },
    async close() {
      const closed = once(server.close(), 'close', { signal: AbortSignal.timeout(dev ? 0 : DRAIN_LIMIT_MS) });
      const idleCloser = setInterval(() => server.closeIdleConnections(), 50);
      await closed.catch(() => server.closeAllConnections());
      clearInterval(idleCloser);
      await closeApp?.();
    },
  };
}

/** Next and the libraries under it print their faults as plain text, and every line of our log is JSON. */
function logConsoleFaults(): void {
  for (const level of ['error', 'warn'] as const) {
    console[level] = (...parts: unknown[]) => {
      const err = parts.find((part) => part instanceof Error);
      log[level](
        { err },
        stripVTControlCharacters(format(...parts.map((part) => (part === err ? err?.message : part)))),
      );
    };
  }
}
