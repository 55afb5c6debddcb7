import { currentState, type Act, type RequestState } from '@/lib/procedure';
import type { StationResult } from '@/lib/compliance/result';
import type { ComposedLetter } from '@/emails/letters';
import type { Exchanged } from '@/lib/exchange/exchange-file/exchange-file';
import type { Actor } from '../accounts/actor';
import { isOfficer, requireRole } from '../accounts/roles';
import { requireInForce } from '../arrangement/standing';
import { now } from '../clock';
import { fileSeenBy, requestToActOn } from './access';
import { checkOfAct, isMailed, lettersOfAct } from './act-papers';
import { appendAct } from './append-act';
import { prepareAct } from './prepare-act';
import type { StoredRequest } from './stored-request';

export interface ActPreview {
  act: Act;
  before: RequestState;
  after: RequestState;
  results: StationResult[];
  letters: ComposedLetter[];
  /** Whether the first letter would go out by e-mail. */
  mailed: boolean;
}

/** Requests under way run on (5.1), and what an unhosted Party sent is always recorded. */
async function refuseAfterCancellation({ hostedParties }: Actor, act: Act): Promise<void> {
  if (act.type === 'send' && hostedParties.includes(act.party)) await requireInForce(act.on);
}

/** Makes the Party's own act, or records a receipt or an unhosted Party's letter. */
export async function recordAct(actor: Actor, reference: string, input: unknown): Promise<Act> {
  const request = await requestToActOn(actor, reference);
  const { act, extras } = prepareAct(actor, request, input);
  await refuseAfterCancellation(actor, act);
  await appendAct(request, act, extras);
  return act;
}

/** What `recordAct` would do and write, with nothing stored. */
export async function previewAct(actor: Actor, reference: string, input: unknown): Promise<ActPreview> {
  return previewOn(actor, await requestToActOn(actor, reference), input);
}

/** The same for a request in hand, which need not have been stored. */
export async function previewOn(
  actor: Actor,
  request: StoredRequest,
  input: unknown,
  exchanged?: Exchanged,
): Promise<ActPreview> {
  requireRole(actor, isOfficer);
  const { act, extras } = prepareAct(actor, request, input, exchanged);
  await refuseAfterCancellation(actor, act);
  const check = await checkOfAct(request, act);
  const letters = await lettersOfAct(request, act, { ...extras, check });
  const file = fileSeenBy(actor, request);
  return {
    act,
    before: currentState(file, now()),
    after: currentState({ ...file, acts: [...file.acts, act] }, now()),
    results: check?.results ?? [],
    letters,
    mailed: letters.length > 0 && isMailed(act),
  };
}
