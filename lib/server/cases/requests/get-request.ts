import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import type { StationResult } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import type { ChainedRequestAct } from '@/lib/procedures/request/frozen-check';
import {
  allowedActs,
  currentState,
  deriveState,
  nextSteps,
  sentPart,
  unsentStations,
  type AllowedAct,
  type NextStep,
  type RequestFile,
  type RequestState,
} from '@/lib/procedures/request';
import { correctableActs } from '@/lib/record/decide-correction';
import { isAboutLetter } from '@/lib/record/ordinary-letter';
import { isUndone } from '@/lib/procedures/request/past';
import type { Actor } from '../../accounts/actor';
import { isOfficer } from '../../accounts/roles';
import { freezeCheck } from './freeze-check';
import { isOwnStatement } from '../exchange/outgoing';
import { day, parseInput } from '../../platform/input';
import { fileSeenBy, visibleRequest } from './access';
import { contextOf } from '../../ledger/correct';
import type { StoredRequest } from './stored-request';

export const requestQuerySchema = z.object({
  on: day.optional().describe('Counts the acts dated up to this day. Default: today.'),
});

/** A request as one user may see it. */
export interface RequestView {
  id: string;
  reference: string;
  version: number;
  file: RequestFile;
  state: RequestState;
  chain: ChainedRequestAct[];
  steps: NextStep[];
  allowed: AllowedAct[];
  /** Without ordinary letters, which are corrected as on every case. */
  correctable: number[];
  /** The acts of which the other Party's installation can be given an exchange file. */
  exchangeable: number[];
  /** The check of these very characteristics: as frozen by an act, or for a draft, as it stands today. */
  resultOf: (station: Station) => StationResult | undefined;
}

export async function getRequest(actor: Actor, reference: string, query: unknown = {}): Promise<RequestView> {
  const request = await visibleRequest(actor, reference);
  const { on } = parseInput(requestQuerySchema, query);
  const { id, version } = request;
  const file = fileSeenBy(actor, request);
  const context = contextOf(actor);
  const mayAct = isOfficer(actor) && !isUndone(file.acts);
  const state = on ? deriveState(file, on) : currentState(file, context.now);
  return {
    id,
    reference,
    version,
    file,
    state,
    chain: chainSeenBy(actor, request),
    steps: isUndone(file.acts) ? [] : nextSteps(state, actor.party, actor.hostedParties),
    allowed: mayAct ? allowedActs(file, context) : [],
    correctable: mayAct
      ? correctableActs(file.acts, actor.party).filter((number) => !isAboutLetter(file.acts, number))
      : [],
    exchangeable: file.acts
      .filter((act) => actor.hostedParties.length === 1 && !act.past && isOwnStatement(file, act, actor.party))
      .map(({ number }) => number),
    resultOf: await resultFinder(request),
  };
}

/** The stations that surround a check belong to the Party that entered the request. */
export function chainSeenBy({ party }: Pick<Actor, 'party'>, { chain, enteredBy }: StoredRequest): ChainedRequestAct[] {
  if (party === enteredBy) return chain;
  return chain.map((entry) => ({ ...entry, check: entry.check && { ...entry.check, surroundings: undefined } }));
}

async function resultFinder(request: StoredRequest): Promise<RequestView['resultOf']> {
  const frozen = request.chain.flatMap(({ check }) => check ?? []);
  const sent = sentPart(request.file).stations;
  const drafts = unsentStations(request.file);
  const checks = drafts.length > 0 ? [...frozen, await freezeCheck(request, drafts, sent)] : frozen;
  const byId = new Map<string, { station: Station; result?: StationResult }[]>();
  for (const { stations, results } of checks)
    stations.forEach((station, index) =>
      byId.set(station.id, [...(byId.get(station.id) ?? []), { station, result: results[index] }]),
    );
  return (station) => byId.get(station.id)?.find((checked) => isDeepStrictEqual(checked.station, station))?.result;
}
