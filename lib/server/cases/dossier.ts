import { packDossier } from '@/lib/documents/dossier/pack';
import type { Words } from '@/lib/i18n/words';
import type { CaseKind } from '@/lib/record/entry';
import type { Actor } from '../accounts/actor';
import { editionsKnownTo, storedEditions } from '../editions/in-force';
import { now } from '../platform/clock';
import { readBlob, type NewFile } from '../files/blobs';
import { headOfReports } from '../installation/letterhead';
import { getCase } from './kinds';
import { signerFor } from '../seal/stored-seal';

/** A case's evidence in one ZIP file, made only from the chain as this user may see it. */
export async function getDossier(actor: Actor, reference: string, words: Words, kind?: CaseKind): Promise<NewFile> {
  const found = await getCase(actor, reference, kind);
  const { requestingParty = actor.party } = found;
  const editions = editionsKnownTo({ reference, requestingParty }, await storedEditions());
  const sealer = await signerFor(actor.party);
  const letterhead = await headOfReports(actor, words);
  const content = await packDossier(
    { ...found, editions, madeAt: now(), readStored: readBlob, sealer, letterhead },
    words,
  );
  return { name: `${reference}-dossier.zip`, contentType: 'application/zip', content };
}
