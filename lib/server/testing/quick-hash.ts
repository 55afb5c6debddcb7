import { randomBytes, scryptSync } from 'node:crypto';

/** A real hash at a low cost, which each hash records itself. For tests that need a password and are not about it. */
export function quickHash(password: string) {
  const salt = randomBytes(16);
  const key = scryptSync(password, salt, 32, { N: 16, r: 8, p: 1 });
  return ['scrypt', 16, 8, 1, salt.toString('base64'), key.toString('base64')].join('$');
}
