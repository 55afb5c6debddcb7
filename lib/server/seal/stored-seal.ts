import { X509Certificate } from 'node:crypto';
import type { Signer } from '@libpdf/core';
import { z } from 'zod';
import type { Party } from '@/lib/arrangement/party';
import { factsOf, type CertificateFacts } from '@/lib/formats/signature/certificate';
import { db } from '../database/client';
import type { Seal } from '../database/generated/client';
import { now } from '../platform/clock';
import { log } from '../platform/log';
import { decrypt, encrypt } from '../platform/secrets';
import { openKey } from './open-key';

/** The longest month. */
const WARNING_MS = 31 * 86_400_000;

export type SealState = 'good' | 'expiring' | 'expired' | 'early' | 'locked' | 'failed';

export interface SealView extends CertificateFacts {
  state: SealState;
}

const keySchema = z.object({ base64: z.string(), password: z.string() });
const purposeOf = (party: Party): string => `seal of ${party}`;

export function encryptKey(party: Party, key: z.output<typeof keySchema>): string {
  return encrypt(purposeOf(party), JSON.stringify(key));
}

export function stateByDates({ validFrom, validUntil }: CertificateFacts): SealState {
  const leftMs = validUntil.getTime() - now().getTime();
  if (leftMs < 0) return 'expired';
  if (now() < validFrom) return 'early';
  return leftMs <= WARNING_MS ? 'expiring' : 'good';
}

export function viewOf({ party, certificate, encryptedKey, failedAt }: Seal): SealView {
  const facts = factsOf(new X509Certificate(certificate));
  const state = stateByDates(facts);
  if (state === 'expired' || state === 'early') return { ...facts, state };
  if (decrypt(purposeOf(party), encryptedKey) === undefined) return { ...facts, state: 'locked' };
  return { ...facts, state: failedAt ? 'failed' : state };
}

export async function sealOf(party: Party): Promise<SealView | undefined> {
  const stored = await db().seal.findUnique({ where: { party } });
  return stored ? viewOf(stored) : undefined;
}

// Opening a key is slow on purpose. The web app and the worker are bundled apart, and share the open keys.
const shared = globalThis as { borderbandKeys?: Map<Party, { encryptedKey: string; signer: Promise<Signer> }> };

/** The key, if the Party has a seal that may be used now. The row is read each time, as another process may replace it. */
export async function signerFor(party: Party): Promise<Signer | undefined> {
  const stored = await db().seal.findUnique({ where: { party } });
  if (!stored) return undefined;
  const { state } = viewOf(stored);
  if (state === 'expired' || state === 'early' || state === 'locked') {
    log.error({ party, state }, 'A document goes without the seal, which cannot be used');
    return undefined;
  }
  const { encryptedKey } = stored;
  const open = (shared.borderbandKeys ??= new Map());
  if (open.get(party)?.encryptedKey !== encryptedKey) {
    const { base64, password } = keySchema.parse(JSON.parse(decrypt(purposeOf(party), encryptedKey) ?? '{}'));
    open.set(party, { encryptedKey, signer: openKey(Buffer.from(base64, 'base64'), password) });
  }
  return open.get(party)?.signer;
}
