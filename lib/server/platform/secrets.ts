import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { settings } from './settings';

const CIPHER = 'aes-256-gcm';
const PREFIX = 'v1.';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** Each purpose has its own key, so that what was stored for one cannot be passed off as another. */
const keyFor = (purpose: string): Buffer =>
  Buffer.from(hkdfSync('sha256', settings().secret, 'borderband', purpose, 32));

/** For what the database must keep and a backup must not give away. */
export function encrypt(purpose: string, text: string): string {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, keyFor(purpose), nonce);
  const body = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
  return PREFIX + Buffer.concat([nonce, cipher.getAuthTag(), body]).toString('base64url');
}

/** Nothing if it was changed, or encrypted under another secret or for another purpose. */
export function decrypt(purpose: string, stored: string): string | undefined {
  if (!stored.startsWith(PREFIX)) return undefined;
  const key = keyFor(purpose);
  const bytes = Buffer.from(stored.slice(PREFIX.length), 'base64url');
  try {
    const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, NONCE_BYTES), { authTagLength: TAG_BYTES });
    decipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
    return Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES + TAG_BYTES)), decipher.final()]).toString();
  } catch {
    return undefined;
  }
}
