import type { Words } from '@/lib/i18n/words';

/** What a certificate says of itself. */
export interface CertificateFacts {
  subject: string;
  issuer: string;
  validFrom: Date;
  validUntil: Date;
  /** SHA-256. */
  fingerprint: string;
}

/** Labels and values. The times are in UTC, as the certificate has them. */
export function describeCertificate(facts: CertificateFacts, { t }: Words): [string, string][] {
  const inUtc = (instant: Date): string => `${instant.toJSON()?.slice(0, 16).replace('T', ' ') ?? '?'} UTC`;
  return [
    [t('seal.subject'), facts.subject],
    [t('seal.issuer'), facts.issuer],
    [t('seal.validFrom'), inUtc(facts.validFrom)],
    [t('seal.validUntil'), inUtc(facts.validUntil)],
    [t('seal.fingerprint'), facts.fingerprint],
  ];
}
