import { verify, X509Certificate } from 'node:crypto';
import type { Signer } from '@libpdf/core';
import { Refusal, type Problem } from '@/lib/i18n/problem';

const refusal = (code: Problem['code'], field = 'seal'): Refusal => new Refusal('invalid', { code, field });

/** The library's words stay here: nothing that it read from the file may reach a log. */
function refuse(error: unknown): never {
  const said = error instanceof Error ? error.message : '';
  if (/^Invalid password|Integrity for the PKCS#12/.test(said)) throw refusal('seal-wrong-password', 'password');
  if (said.startsWith('No private key')) throw refusal('seal-no-key');
  if (said.startsWith('No certificates')) throw refusal('seal-no-certificate');
  throw refusal(said.startsWith('Unsupported key') ? 'seal-key-kind' : 'seal-unreadable');
}

/** Opens a PKCS#12 file. Its certificates come in any order, so the key's own is found by a trial signature. */
export async function openKey(file: Uint8Array, password: string): Promise<Signer> {
  const { P12Signer } = await import('@libpdf/core');
  const key = await P12Signer.create(new Uint8Array(file), password).catch(refuse);
  const trial = new TextEncoder().encode('borderband-trial');
  const signature = await key.sign(trial, 'SHA-256').catch(refuse);
  const all = [key.certificate, ...key.certificateChain];
  const certificate = all.find((each) => {
    try {
      return verify('sha256', trial, new X509Certificate(each).publicKey, signature);
    } catch {
      return false;
    }
  });
  if (!certificate) throw refusal('seal-no-certificate');
  return {
    certificate,
    certificateChain: all.filter((each) => each !== certificate),
    keyType: key.keyType,
    signatureAlgorithm: key.signatureAlgorithm,
    sign: (data, digest) => key.sign(data, digest),
  };
}
