import { Secret, TOTP } from 'otpauth';
import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import { audit } from '../audit/audit';
import { db, inTransaction } from '../database/client';
import { line, parseInput } from '../platform/input';
import type { Actor } from './actor';
import { newRecoveryCodes, spendCode } from './codes';
import { requirePassword } from './own-password';
import { isFactorRequired } from './second-factor-rule';

const proofSchema = z.object({ currentPassword: z.string().max(256), code: line(100) });

/** Null while the user has no second factor. */
export async function recoveryCodesLeft(actor: Actor): Promise<number | null> {
  const factor = await db().secondFactor.findUnique({ where: { userId: actor.id, confirmed: true } });
  return factor && factor.recoveryHashes.length;
}

/** The key for the user's app, or null once it is confirmed. It outlives a reload, but not the sign-in. */
export async function offerSecondFactor(actor: Actor): Promise<{ key: string; uri: string } | null> {
  const data = { userId: actor.id, secret: new Secret({ size: 20 }).base32, recoveryHashes: [] };
  await db().secondFactor.createMany({ data, skipDuplicates: true });
  const { secret, confirmed } = await db().secondFactor.findUniqueOrThrow({ where: { userId: actor.id } });
  return confirmed
    ? null
    : { key: secret, uri: new TOTP({ issuer: 'Borderband', label: actor.email, secret }).toString() };
}

/** Every change needs the password and a code: a sign-in alone may be a screen left unlocked. */
async function prove(actor: Actor, input: unknown, confirmed: boolean): Promise<void> {
  const { currentPassword, code } = parseInput(proofSchema, input);
  const factor = await db().secondFactor.findUnique({ where: { userId: actor.id } });
  if (factor?.confirmed !== confirmed)
    throw new Refusal('conflict', { code: factor?.confirmed ? 'second-factor-on' : 'second-factor-off' });
  await requirePassword(actor.id, currentPassword);
  if (!(await spendCode(factor, code, actor))) throw new Refusal('invalid', { code: 'code-wrong', field: 'code' });
}

/** Returns the recovery codes, this once. The user's other sign-ins end, since they gave a password alone. */
export async function confirmSecondFactor(actor: Actor, input: unknown, keptSignInId?: string): Promise<string[]> {
  await prove(actor, input, false);
  const { codes, recoveryHashes } = newRecoveryCodes();
  await inTransaction(async (tx) => {
    await tx.secondFactor.update({ where: { userId: actor.id }, data: { confirmed: true, recoveryHashes } });
    await tx.signIn.deleteMany({ where: { userId: actor.id, id: { not: keptSignInId } } });
    await audit(tx, actor, { code: 'user-factor-on', subject: actor.email });
  });
  return codes;
}

export async function renewRecoveryCodes(actor: Actor, input: unknown): Promise<string[]> {
  await prove(actor, input, true);
  const { codes, recoveryHashes } = newRecoveryCodes();
  await inTransaction(async (tx) => {
    await tx.secondFactor.update({ where: { userId: actor.id }, data: { recoveryHashes } });
    await audit(tx, actor, { code: 'user-factor-codes', subject: actor.email });
  });
  return codes;
}

export async function removeSecondFactor(actor: Actor, input: unknown): Promise<void> {
  if (await isFactorRequired(actor.party)) throw new Refusal('conflict', { code: 'second-factor-required' });
  await prove(actor, input, true);
  await inTransaction(async (tx) => {
    await tx.secondFactor.deleteMany({ where: { userId: actor.id } });
    await audit(tx, actor, { code: 'user-factor-off', subject: actor.email });
  });
}
