import { currentState, type Act, type RequestState } from '@/lib/procedures/request';
import type { StationResult } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import type { ComposedLetter } from '@/emails/letters';
import type { Exchanged } from '@/lib/formats/exchange-file/exchange-file';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { requireInForce, standing } from '../../arrangement/standing';
import { now } from '../../platform/clock';
import { fileSeenBy, requestToActOn } from './access';
import { checkOfAct, isMailed, lettersOfAct } from './act-papers';
import { appendAct } from './append-act';
import { prepareAct } from './prepare-act';
import type { StoredRequest } from './stored-request';
import { holdBack } from '../approvals/hold-back';
import { afterOthers } from './in-order';
import { peek } from '../../platform/input';

export interface ActPreview {
  act: Act;
  before: RequestState;
  after: RequestState;
  /** The assignments as first requested. */
  requested: Station[];
  results: StationResult[];
  letters: ComposedLetter[];
  /** Whether the first letter would go out by e-mail. */
  mailed: boolean;
}

/** Requests under way run on (5.1). What an unhosted Party sent later is recorded, and marked. */
async function prepareUnderArrangement(
  ...given: Parameters<typeof prepareAct>
): Promise<ReturnType<typeof prepareAct>> {
  const [{ hostedParties }] = given;
  const { act, extras } = prepareAct(...given);
  if (act.type !== 'send') return { act, extras };
  if (hostedParties.includes(act.party)) await requireInForce(act.on);
  return { act: (await standing(act.on)).cancelled ? { ...act, afterCancellation: true } : act, extras };
}

/** Makes the Party's own act, or records a receipt or an unhosted Party's letter. */
export function recordAct(actor: Actor, reference: string, input: unknown, exchanged?: Exchanged): Promise<Act> {
  return holdBack(actor, {
    operation: 'act',
    target: reference,
    input,
    run(given) {
      const make = (): Promise<Act> => makeAct(actor, reference, given, exchanged);
      const intent = { reference, type: peek(given, 'type'), assignments: peek(given, 'assignments') };
      return exchanged || peek(given, 'version') != null ? make() : afterOthers([intent], make);
    },
  });
}

async function makeAct(actor: Actor, reference: string, input: unknown, exchanged?: Exchanged): Promise<Act> {
  const request = await requestToActOn(actor, reference);
  const { act, extras } = await prepareUnderArrangement(actor, request, input, exchanged);
  return appendAct(request, act, extras);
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
  const { act, extras } = await prepareUnderArrangement(actor, request, input, exchanged);
  const check = await checkOfAct(request, act);
  const letters = await lettersOfAct(request, act, { ...extras, check });
  const file = fileSeenBy(actor, request);
  return {
    act,
    before: currentState(file, now()),
    after: currentState({ ...file, acts: [...file.acts, act] }, now()),
    requested: file.stations,
    results: check?.results ?? [],
    letters,
    mailed: letters.length > 0 && isMailed(act),
  };
}
