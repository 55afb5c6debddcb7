import { Refusal } from '@/lib/i18n/problem';

/** Next guards server actions against other sites' pages, but not a route that trusts the cookie. */
export function requireSameOrigin({ headers }: Request): void {
  const site = headers.get('sec-fetch-site');
  // Over plain HTTP a browser sends `Origin` alone.
  const own = site
    ? site === 'same-origin'
    : URL.parse(headers.get('origin') ?? '')?.host === (headers.get('x-forwarded-host') ?? headers.get('host'));
  if (!own) throw new Refusal('forbidden', { code: 'import-other-site' });
}
