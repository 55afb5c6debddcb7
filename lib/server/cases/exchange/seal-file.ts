import type { Party } from '@/lib/arrangement/party';
import { signEnvelope, type WrittenFile } from '@/lib/formats/exchange-file/envelope';
import { causeOf } from '../../platform/errors';
import { log } from '../../platform/log';
import { releaseInHand } from '../../ledger/release';
import { signerFor } from '../../seal/stored-seal';

/** It travels with a letter, so like `sealPdf` it holds nothing back. */
export async function sealExchangeFile(party: Party, file: WrittenFile): Promise<WrittenFile> {
  // Sealed before approval, it would let its author speak for the Party alone.
  if (releaseInHand()?.isTrial) return file;
  try {
    const signer = await signerFor(party);
    return signer ? await signEnvelope(file, signer) : file;
  } catch (error) {
    log.error({ party, cause: causeOf(error) }, 'An exchange file could not be sealed, and goes without the seal');
    return file;
  }
}
