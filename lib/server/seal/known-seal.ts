import type { X509Certificate } from 'node:crypto';
import { z } from 'zod';
import { otherParty, type Party } from '@/lib/arrangement/party';
import { factsOf, isVouchedFor, readCertificates, type CertificateFacts } from '@/lib/formats/signature/certificate';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../accounts/actor';
import { isAdmin, requireRole } from '../accounts/roles';
import { audit, type AuditEvent } from '../audit/audit';
import { db, inTransaction } from '../database/client';
import { parseInput } from '../platform/input';
import { refuseLargeKeyFile } from './set-seal';
import { sealOf, stateByDates, type SealView } from './stored-seal';

/** What an exchange file's signature shows. A broken one is refused before this. */
export interface SealOnFile {
  /** `missing` is `none` from a Party whose certificate we hold. */
  state: 'known' | 'unknown' | 'none' | 'missing';
  certificate?: CertificateFacts;
  isOutOfDate?: boolean;
}

async function knownCertificates(party: Party): Promise<X509Certificate[]> {
  const stored = await db().knownSeal.findUnique({ where: { party } });
  return stored ? readCertificates(Buffer.from(stored.certificates)) : [];
}

export async function judgeSigner(from: Party, signer: X509Certificate | undefined): Promise<SealOnFile> {
  const known = await knownCertificates(from);
  if (!signer) return { state: known.length > 0 ? 'missing' : 'none' };
  const certificate = factsOf(signer);
  const isOutOfDate = ['expired', 'early'].includes(stateByDates(certificate));
  return { state: isVouchedFor(signer, known) ? 'known' : 'unknown', certificate, isOutOfDate };
}

export async function getSeals(actor: Actor): Promise<{ own?: SealView; ownPem?: string; known: CertificateFacts[] }> {
  requireRole(actor, isAdmin);
  const stored = await db().seal.findUnique({ where: { party: actor.party }, select: { certificate: true } });
  const known = (await knownCertificates(otherParty(actor.party))).map(factsOf);
  return { own: await sealOf(actor.party), ownPem: stored?.certificate, known };
}

const knownSchema = z.object({ certificate: z.instanceof(Uint8Array).nullable() });

/** Replaces the other Party's certificates by those of a file; null removes them. Nothing else in the file is kept. */
export async function setKnownSeal(actor: Actor, input: unknown): Promise<void> {
  requireRole(actor, isAdmin);
  const party = otherParty(actor.party);
  if (actor.hostedParties.includes(party))
    throw new Refusal('forbidden', { code: 'contact-of-hosted-party', values: { party: { party } } });
  const { certificate } = parseInput(knownSchema, input);
  refuseLargeKeyFile(certificate?.length ?? 0, 'certificate');
  const read = certificate ? readCertificates(certificate, 'certificate') : [];
  const events = read
    .map(factsOf)
    .map(({ subject, fingerprint }): AuditEvent => ({ code: 'settings-known-seal', subject, values: { fingerprint } }));
  await inTransaction(async (tx) => {
    const { count } = await tx.knownSeal.deleteMany({ where: { party } });
    if (count > 0) await audit(tx, actor, { code: 'settings-known-seal-removed', subject: party });
    if (read.length > 0) await tx.knownSeal.create({ data: { party, certificates: read.join('') } });
    await audit(tx, actor, events);
  });
}
