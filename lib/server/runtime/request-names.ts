import { createHash } from 'node:crypto';

// Our own server sets these on every request, over whatever the caller sent.
export const CLIENT_HEADER = 'x-borderband-client';
export const PATH_HEADER = 'x-borderband-path';

/** Browsers share cookies between the ports of one host, so a demo would sign its user out of the real installation. */
export function signInCookieName(url: string): string {
  const installation = createHash('sha256').update(url).digest('hex').slice(0, 8);
  return `${url.startsWith('https:') ? '__Host-' : ''}borderband-${installation}`;
}
