import { packDossier } from '@/lib/exchange/dossier/pack';
import type { Words } from '@/lib/i18n/words';
import type { Actor } from '../accounts/actor';
import { now } from '../clock';
import { readBlob, type NewFile } from '../files/blobs';
import { visibleRequest } from './access';
import { chainSeenBy } from './get-request';

/** A request's evidence in one ZIP file, made only from the chain as this user may see it. */
export async function getDossier(actor: Actor, reference: string, words: Words): Promise<NewFile> {
  const request = await visibleRequest(actor, reference);
  const { requestingParty } = request.file;
  const chain = chainSeenBy(actor, request);
  const content = await packDossier({ reference, requestingParty, chain, madeAt: now(), readStored: readBlob }, words);
  return { name: `${reference}-dossier.zip`, contentType: 'application/zip', content };
}
