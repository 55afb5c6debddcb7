import { Secret, TOTP } from 'otpauth';
import { audit, type Author } from '../audit/audit';
import { db } from '../database/client';
import type { SecondFactor } from '../database/generated/client';
import { countAttempt } from './throttle';
import { hashToken } from './tokens';

const RECOVERY_CODES = 10;
// 120 random bits, for which a fast hash is enough.
const RECOVERY_BYTES = 15;

const plain = (code: string): string => code.replace(/[\s-]/g, '').toUpperCase();

export function newRecoveryCodes(): { codes: string[]; recoveryHashes: string[] } {
  const codes = Array.from({ length: RECOVERY_CODES }, () => new Secret({ size: RECOVERY_BYTES }).base32);
  return { codes: codes.map((code) => code.replace(/.{4}(?!$)/g, '$&-')), recoveryHashes: codes.map(hashToken) };
}

/** RFC 6238, by the machine's clock and with one step either way. Of two who bring the same code, one gets in. */
async function spendAppCode({ userId, secret }: SecondFactor, token: string): Promise<boolean> {
  const [totp, timestamp] = [new TOTP({ secret }), Date.now()];
  const drift = totp.validate({ token, timestamp, window: 1 });
  if (drift === null) return false;
  const lastStep = totp.counter({ timestamp }) + drift;
  const where = { userId, secret, lastStep: { lt: lastStep } };
  return (await db().secondFactor.updateMany({ where, data: { lastStep } })).count === 1;
}

async function spendRecoveryCode(userId: string, code: string, by: Author): Promise<boolean> {
  const hash = hashToken(code);
  const spent = await db().$executeRaw`
    UPDATE "SecondFactor" SET "recoveryHashes" = array_remove("recoveryHashes", ${hash})
    WHERE "userId" = ${userId} AND ${hash} = ANY ("recoveryHashes")`;
  if (spent) await audit(db(), by, { code: 'sign-in-recovery', subject: by.email ?? '' });
  return spent === 1;
}

/** Whether this is an unused code of the app, or a recovery code. Either works once. */
export async function spendCode(factor: SecondFactor, typed: string, by: Author): Promise<boolean> {
  const forgive = await countAttempt([{ of: ['code', factor.userId], most: 5 }]);
  const code = plain(typed);
  const good = await (/^\d{6}$/.test(code) ? spendAppCode(factor, code) : spendRecoveryCode(factor.userId, code, by));
  if (good) await forgive();
  return good;
}
