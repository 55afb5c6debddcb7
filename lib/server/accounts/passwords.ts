import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { dictionary } from '@zxcvbn-ts/language-common';
import { z } from 'zod';
import { reporting } from '../platform/input';

export const MINIMUM_PASSWORD_LENGTH = 12;

const isShort = (text: string): boolean => [...text].length < MINIMUM_PASSWORD_LENGTH;

/** Few listed passwords are long enough, so one that is only repeated, or padded with digits and marks, counts too. */
function isCommon(password: string): boolean {
  const text = password.normalize('NFKC').toLowerCase();
  const repeated = /^(.+?)\1+$/u.exec(text)?.[1];
  if (repeated && isShort(repeated)) return true;
  return [text, text.replace(/[\d\s!.?]{1,6}$/, '')].some(
    (each) => each === 'borderband' || dictionary['passwords-common'].includes(each),
  );
}

export const newPassword = z
  .string()
  .max(256)
  .refine((text) => !isShort(text), reporting('password-short'))
  .refine((text) => isShort(text) || !isCommon(text), reporting('password-common'));

// One of OWASP's equivalent settings for scrypt: 32 MiB, three passes. Each hash records its own, so these can rise.
const COST = { N: 2 ** 15, r: 8, p: 3 };

function derive(password: string, salt: Buffer, cost: typeof COST): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    scrypt(password.normalize('NFKC'), salt, 32, { ...cost, maxmem: 256 * cost.N * cost.r }, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password, salt, COST);
  return ['scrypt', COST.N, COST.r, COST.p, salt.toString('base64'), key.toString('base64')].join('$');
}

/** Takes as long without a hash as with one, so that the time does not tell who has an account. */
export async function passwordMatches(password: string, hash: string | null | undefined): Promise<boolean> {
  const [, N, r, p, salt, key] = hash?.split('$') ?? [];
  if (!salt || !key) return hashPassword(password).then(() => false);
  const derived = await derive(password, Buffer.from(salt, 'base64'), { N: Number(N), r: Number(r), p: Number(p) });
  return timingSafeEqual(derived, Buffer.from(key, 'base64'));
}
