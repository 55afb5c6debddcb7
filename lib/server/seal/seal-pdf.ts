import type { Signer } from '@libpdf/core';
import type { Party } from '@/lib/arrangement/party';
import { db } from '../database/client';
import { now } from '../platform/clock';
import { causeOf } from '../platform/errors';
import { log } from '../platform/log';
import { signerFor } from './stored-seal';

/** PAdES, baseline B. The PDF's own bytes stay as they are, and the seal follows them. */
export async function signPdf(pdf: Uint8Array, signer: Signer): Promise<Buffer> {
  const { PDF } = await import('@libpdf/core');
  const document = await PDF.load(new Uint8Array(pdf));
  const { bytes } = await document.sign({ signer, subFilter: 'ETSI.CAdES.detached', signingTime: now() });
  return Buffer.from(bytes);
}

/**
 * A letter's PDF with the Party's seal, or unchanged if it has none that may be used. Trouble with a seal never holds a
 * letter back, since under Article 4 silence becomes consent. The staff are warned instead.
 */
export async function sealPdf<Pdf extends Uint8Array>(party: Party, pdf: Pdf): Promise<Pdf | Buffer> {
  try {
    const signer = await signerFor(party);
    if (!signer) return pdf;
    const sealed = await signPdf(pdf, signer);
    await db().seal.updateMany({ where: { party, failedAt: { not: null } }, data: { failedAt: null } });
    return sealed;
  } catch (error) {
    log.error({ party, cause: causeOf(error) }, 'A letter could not be sealed, and goes without the seal');
    await db().seal.updateMany({ where: { party }, data: { failedAt: now() } });
    return pdf;
  }
}
