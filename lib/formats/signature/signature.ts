import { verify, X509Certificate } from 'node:crypto';
import { z } from 'zod';

/** Signs with RSA (PKCS#1 v1.5) or ECDSA (DER). */
export interface Sealer {
  /** DER. */
  certificate: Uint8Array;
  sign: (data: Uint8Array, digest: 'SHA-256') => Promise<Uint8Array>;
}

const signatureSchema = z.strictObject({ certificate: z.base64().max(100_000), value: z.base64().max(10_000) });
export type Signature = z.output<typeof signatureSchema>;

/** `statement` begins with the name of its format, so that the signature of one kind of file fits no other. */
const signedBytes = (statement: string, certificate: string): Buffer => Buffer.from(`${statement}\n${certificate}\n`);

export async function signStatement(statement: string, sealer: Sealer): Promise<Signature> {
  const certificate = Buffer.from(sealer.certificate).toString('base64');
  const value = await sealer.sign(signedBytes(statement, certificate), 'SHA-256');
  return { certificate, value: Buffer.from(value).toString('base64') };
}

/** The certificate whose key signed this statement, or nothing if the signature is broken. Anybody can make a certificate. */
export function signerOf(statement: string, signature: unknown): X509Certificate | undefined {
  try {
    const { certificate, value } = signatureSchema.parse(signature);
    const signer = new X509Certificate(Buffer.from(certificate, 'base64'));
    const fits = verify('sha256', signedBytes(statement, certificate), signer.publicKey, Buffer.from(value, 'base64'));
    return fits ? signer : undefined;
  } catch {
    return undefined;
  }
}
