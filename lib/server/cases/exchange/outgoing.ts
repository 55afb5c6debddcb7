import { writeExchangeFile } from '@/lib/formats/exchange-file/exchange-file';
import { Refusal } from '@/lib/i18n/problem';
import { isReceipt, type Act, type RequestFile } from '@/lib/procedures/request';
import { isAboutLetter } from '@/lib/record/ordinary-letter';
import type { Actor } from '../../accounts/actor';
import type { NewFile } from '../../files/blobs';
import { visibleRequest } from '../requests/access';
import type { StoredRequest } from '../requests/stored-request';
import { theirReferenceOf } from './their-reference';
import { sealExchangeFile } from './seal-file';

export async function exchangeFileOf(
  { reference, file }: StoredRequest,
  act: Act,
  hash: string,
): Promise<ReturnType<typeof writeExchangeFile>> {
  const written = writeExchangeFile({
    file,
    act,
    hash,
    senderReference: reference,
    recipientReference: await theirReferenceOf(reference),
  });
  return sealExchangeFile(act.enteredBy ?? act.party, written);
}

/** Whether an act is the Party's own statement or proof of receipt, or corrects one, and is not its record of a letter. */
export function isOwnStatement(file: RequestFile, act: Act | undefined, party: Act['party']): boolean {
  if (act?.enteredBy !== party || act.origin || (act.party !== party && !isReceipt(act.type))) return false;
  if (isAboutLetter(file.acts, act.number)) return false;
  return act.corrects === undefined || isOwnStatement(file, file.acts[act.corrects - 1], party);
}

/** For an act that had no letter to carry it: a covering fax, proof of receipt, a correction, or one entered with an earlier day. */
export async function getExchangeFile(actor: Actor, reference: string, number: number): Promise<NewFile> {
  const request = await visibleRequest(actor, reference);
  const entry = request.chain[number - 1];
  if (!entry || !isOwnStatement(request.file, entry.act, actor.party))
    throw new Refusal('not-found', { code: 'not-found' });
  return exchangeFileOf(request, entry.act, entry.hash);
}
