import type { IncomingMessage, ServerResponse } from 'node:http';
import { settings } from '../platform/settings';
import { limitBody, refuse } from './limit-body';
import { CLIENT_HEADER, PATH_HEADER } from './request-names';
import { contentSecurityPolicy, securityHeaders } from './security-headers';

/** Added as the answer leaves, because Next would not let a download replace the policy with its stricter one. */
function addWhereMissing(response: ServerResponse, headers: Record<string, string>): void {
  response.writeHead = new Proxy(response.writeHead, {
    apply(writeHead, self, given) {
      for (const [name, value] of Object.entries(headers))
        if (!response.hasHeader(name)) response.setHeader(name, value);
      return Reflect.apply(writeHead, self, given);
    },
  });
}

/** We speak no TLS, so an https address means a proxy. It appends the client; earlier entries are the client's own word. */
function clientOf({ headers, socket }: IncomingMessage, behindProxy: boolean): string {
  const forwarded =
    behindProxy &&
    String(headers['x-forwarded-for'] ?? '')
      .split(',')
      .at(-1)
      ?.trim();
  return forwarded || (socket.remoteAddress ?? '');
}

/** Over plain HTTP a browser sends `Origin` alone. A caller that sends neither is no browser, and has nobody's cookie. */
function isFromOtherSite({ headers }: IncomingMessage, url: string): boolean {
  const { origin, host, 'sec-fetch-site': site } = headers;
  if (site) return site !== 'same-origin' && site !== 'none';
  return origin !== undefined && origin !== url && (url.startsWith('https:') || origin !== `http://${host}`);
}

/** What holds for every request, before Next sees it. False if it has answered. */
export async function guardRequest(
  request: IncomingMessage,
  response: ServerResponse,
  { dev, opened }: { dev: boolean; opened: Promise<void> },
): Promise<boolean> {
  const { url } = settings();
  const { headers, method, url: target = '/' } = request;
  const secure = url.startsWith('https:');
  // As Next will read it, with any ".." resolved.
  const path = URL.parse(target, url)?.pathname ?? '/';
  const policy = contentSecurityPolicy(path, dev);
  addWhereMissing(response, securityHeaders(policy, secure));
  Object.assign(headers, {
    'content-security-policy': policy,
    [CLIENT_HEADER]: clientOf(request, secure),
    [PATH_HEADER]: target,
  });
  // Only the scripts are compressed: for a page it costs more time than it saves, and its length could give away a secret (BREACH).
  if (!path.startsWith('/_next/static/')) delete headers['accept-encoding'];
  await opened;

  // The API takes no cookie, and reads a body only after the token and the access, up to each route's own limit.
  if (path.startsWith('/api/v1/') && target.startsWith('/api/v1/')) return true;
  const reads = method === 'GET' || method === 'HEAD';
  if (!reads && isFromOtherSite(request, url)) return refuse(response, 'forbidden', { code: 'import-other-site' });
  // The origin is settled. Next would compare it with a host that a proxy may have rewritten, and call itself by https.
  headers['x-forwarded-host'] = URL.parse((!reads && headers.origin) || url)?.host;
  delete headers['x-forwarded-proto'];
  return limitBody(request, response);
}
