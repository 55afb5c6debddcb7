import { X509Certificate } from 'node:crypto';
import { z } from 'zod';
import type { Party } from '@/lib/arrangement/party';
import { dayIn } from '@/lib/arrangement/day';
import { factsOf } from '@/lib/formats/signature/certificate';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../accounts/actor';
import { isAdmin, requireRole } from '../accounts/roles';
import { audit, type Author } from '../audit/audit';
import { inTransaction } from '../database/client';
import { hostedParties } from '../installation/hosted-parties';
import { parseInput } from '../platform/input';
import { openKey } from './open-key';
import { encryptKey, stateByDates, type SealView } from './stored-seal';

export const LARGEST_KEY_FILE_MB = 1;

export function refuseLargeKeyFile(sizeBytes: number, field: string): void {
  if (sizeBytes > LARGEST_KEY_FILE_MB * 2 ** 20)
    throw new Refusal('too-large', { code: 'too-large', field, values: { limitMb: LARGEST_KEY_FILE_MB } });
}

const sealSchema = z.object({ seal: z.instanceof(Uint8Array), password: z.string().max(1000).default('') });

/** Replaces the Party's seal by a PKCS#12 file. If that is refused, the earlier seal stays. */
export async function storeSeal(party: Party, input: unknown, by: Author): Promise<SealView> {
  const { seal, password } = parseInput(sealSchema, input);
  refuseLargeKeyFile(seal.length, 'seal');
  const hosted = await hostedParties();
  if (hosted.length > 0 && !hosted.includes(party))
    throw new Refusal('forbidden', { code: 'seal-not-hosted', values: { party: { party } } });
  const certificate = new X509Certificate((await openKey(seal, password)).certificate);
  const facts = factsOf(certificate);
  const state = stateByDates(facts);
  const [from, until] = [{ day: dayIn(party, facts.validFrom) }, { day: dayIn(party, facts.validUntil) }];
  if (state === 'expired') throw new Refusal('invalid', { code: 'seal-expired', field: 'seal', values: { until } });
  if (state === 'early') throw new Refusal('invalid', { code: 'seal-not-yet-valid', field: 'seal', values: { from } });
  const encryptedKey = encryptKey(party, { base64: Buffer.from(seal).toString('base64'), password });
  const values = { certificate: certificate.toString(), encryptedKey, failedAt: null, toldOf: null };
  await inTransaction(async (tx) => {
    await tx.seal.upsert({ where: { party }, create: { party, ...values }, update: values });
    const { subject, fingerprint } = facts;
    await audit(tx, by, { code: 'settings-seal', subject, values: { fingerprint, until } });
  });
  return { ...facts, state };
}

export async function dropSeal(party: Party, by: Author): Promise<void> {
  await inTransaction(async (tx) => {
    const { count } = await tx.seal.deleteMany({ where: { party } });
    if (count > 0) await audit(tx, by, { code: 'settings-seal-removed', subject: party });
  });
}

export async function setSeal(actor: Actor, input: unknown): Promise<SealView> {
  requireRole(actor, isAdmin);
  return storeSeal(actor.party, input, actor);
}

export async function removeSeal(actor: Actor): Promise<void> {
  requireRole(actor, isAdmin);
  await dropSeal(actor.party, actor);
}
