import { X509Certificate } from 'node:crypto';
import { Refusal } from '@/lib/i18n/problem';
import type { CertificateFacts } from '@/lib/wording/certificate';

export type { CertificateFacts };

export function factsOf({ subject, issuer, validFrom, validTo, fingerprint256 }: X509Certificate): CertificateFacts {
  // Node gives no text for an empty name.
  const inLine = (name = ''): string => name.replaceAll('\n', ', ');
  return {
    subject: inLine(subject),
    issuer: inLine(issuer),
    validFrom: new Date(validFrom),
    validUntil: new Date(validTo),
    fingerprint: fingerprint256,
  };
}

/** Every certificate of a PEM file, or the one of a DER file. */
export function readCertificates(bytes: Uint8Array, field?: string): X509Certificate[] {
  const blocks = Buffer.from(bytes)
    .toString('latin1')
    .match(/-----BEGIN CERTIFICATE-----[^-]*-----END CERTIFICATE-----/g);
  try {
    return (blocks ?? [bytes]).map((each) => new X509Certificate(each));
  } catch {
    throw new Refusal('invalid', { code: 'certificate-unreadable', field });
  }
}

/** Whether the signer's certificate is one of these, or was issued by one that may issue. Names alone prove nothing. */
export function isVouchedFor(signer: X509Certificate, trusted: X509Certificate[]): boolean {
  return trusted.some(
    (each) => each.raw.equals(signer.raw) || (each.ca && signer.checkIssued(each) && signer.verify(each.publicKey)),
  );
}
