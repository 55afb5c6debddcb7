import { z } from 'zod';
import type { Day } from '@/lib/arrangement/day';
import type { Station } from '@/lib/compliance/station';
import type { Words } from '@/lib/i18n/words';
import type { ChainedAct, ChainStart } from '@/lib/record/chain';
import { standingActs } from '@/lib/record/corrections';
import type { CaseKind } from '@/lib/record/entry';
import { readStored } from '@/lib/record/stored';
import type { RequestFile } from './request/act';
import { storedActSchema } from './request/act-schema';
import * as application from './application';
import { deriveState } from './request/derive-state';
import { describeStatus } from './request/describe';
import { frozenCheckSchema } from './request/frozen-check';
import { LAST_DAY, replay } from './request/replay';
import { editionsOf, type RoundEdition } from './request/round-edition';
import * as interference from './interference';
import * as preliminary from './preliminary';
import { pastOf } from './request/past';

/** Where one station of a case stands, or the case itself if it has none. */
export interface Standing {
  id: string;
  status: string;
  dueOn: Day | null;
  agreedOn: Day | null;
  label: (words: Words) => string;
}

function actsIn<Act>(chain: ChainedAct[], schema: z.ZodType<Act>): Act[] {
  return readStored(
    z.array(schema),
    chain.map(({ act }) => act),
  );
}

/** A request's dates follow from its chain and the editions after the text of 2019. */
export type Start = ChainStart & Pick<RequestFile, 'editions'>;

/** The request as the chain alone proves it: each assignment as frozen by the act that first covered it. */
export function fileOfChain({ requestingParty, editions }: Start, chain: ChainedAct[]): RequestFile {
  if (!requestingParty) throw new Error('A request is named by its Party');
  const stations = new Map<string, Station>();
  const acts = actsIn(chain, storedActSchema);
  const importId = pastOf(acts)?.importId;
  // An import that was undone may have held other stations.
  const undone = new Set(acts.filter(({ past }) => past && past.importId !== importId).map(({ number }) => number));
  for (const { act, check } of chain)
    for (const station of check && !undone.has(act.number) ? readStored(frozenCheckSchema, check).stations : [])
      if (!stations.has(station.id)) stations.set(station.id, station);
  return { requestingParty, stations: [...stations.values()], acts, editions };
}

/** The editions under which a request's rounds ran. */
export function editionsOfChain(start: Start, chain: ChainedAct[]): RoundEdition[] {
  const { tracks } = replay(fileOfChain(start, chain), LAST_DAY);
  return editionsOf(tracks.flatMap(({ earlierRounds, round }) => [...earlierRounds, round ?? null]));
}

/** From a chain alone, so that a dossier can be tested without its installation. Each throws if the acts make no case. */
export const STANDINGS: Record<CaseKind, (start: Start, chain: ChainedAct[], day: Day) => Standing[]> = {
  request: (start, chain, day) =>
    deriveState(fileOfChain(start, chain), day).assignments.map(({ id, status, dueOn, outcome }) => ({
      ...{ id, status, dueOn, agreedOn: outcome && !outcome.undated ? outcome.on : null },
      label: (words) => describeStatus(words, status),
    })),
  preliminary(_, chain) {
    const acts = standingActs(actsIn(chain, preliminary.recordedActSchema));
    const state = preliminary.stateOf(acts);
    const { status } = state;
    const agreedOn = (status === 'approved' && preliminary.lastApprovalOn(state, acts)) || null;
    return state.offer.stations.map(({ id }) => ({
      id,
      status,
      dueOn: null,
      agreedOn,
      label: ({ t }) => t(`preliminary.statuses.${status}`),
    }));
  },
  interference({ reference }, chain) {
    const { status } = interference.standingOf(standingActs(actsIn(chain, interference.recordedActSchema)));
    return [
      { id: reference, status, dueOn: null, agreedOn: null, label: ({ t }) => t(`interference.status.${status}`) },
    ];
  },
  application: (_, chain) =>
    application.stateOf(actsIn(chain, application.recordedActSchema)).stations.map(({ station, state }) => ({
      ...{ id: station.id, status: state, dueOn: null, agreedOn: null },
      label: ({ t }) => t(`application.state.${state}`),
    })),
};
