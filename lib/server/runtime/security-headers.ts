import { randomBytes } from 'node:crypto';

/** A new policy for each answer. Next reads the nonce from it and puts it on its scripts. */
export function contentSecurityPolicy(path: string, dev: boolean): string {
  // A Web Worker obeys the policy that came with its own file, and has no tag to carry a nonce.
  const scripts = path.startsWith('/_next/static/')
    ? "'self'"
    : `'nonce-${randomBytes(16).toString('base64')}' 'strict-dynamic'`;
  return [
    "default-src 'self'",
    // The development server's source maps and hot reloading are built on eval.
    `script-src ${scripts}${dev ? " 'unsafe-eval'" : ''}`,
    "worker-src 'self'",
    // React's style attributes and the previews of letters are inline, and an attribute cannot carry a nonce.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

export function securityHeaders(policy: string, secure: boolean): Record<string, string> {
  return {
    'Content-Security-Policy': policy,
    'X-Content-Type-Options': 'nosniff',
    'X-Frame-Options': 'DENY',
    // Under `no-referrer` a browser would also blank the Origin of our own forms.
    'Referrer-Policy': 'same-origin',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Permissions-Policy': 'camera=(), microphone=(), geolocation=()',
    ...(secure && { 'Strict-Transport-Security': 'max-age=31536000', 'Cross-Origin-Opener-Policy': 'same-origin' }),
  };
}
