import { isDeepStrictEqual } from 'node:util';
import { otherParty, PARTIES } from '@/lib/arrangement/party';
import { startOfDayIn } from '@/lib/arrangement/day';
import { titleOf } from '@/lib/wording/station';
import {
  currentState,
  nextSteps,
  rankOf,
  sentPart,
  summaryStatus,
  urgencyChangesOn,
  type ActType,
  type NextStep,
  type RequestFile,
  type RequestState,
} from '@/lib/procedures/request';
import { earliest } from '@/lib/procedures/request/deadlines';
import { now } from '../../platform/clock';
import { db, inTransaction, type Transaction } from '../../database/client';
import type { Prisma } from '../../database/generated/client';
import { toJson } from '../../database/json';
import { storeComing, type Coming } from '../../register/coming';
import { syncEntries, type NewEntry } from '../../register/enter';
import { entriesOfRequest } from '../../register/request-entries';
import { searchTextOf } from '../../platform/search-text';
import { readRequest, type StoredRequest } from './stored-request';

/** A step as lists show it. Where there is a choice of acts, that is left to the request's page. */
export type ListedStep = Omit<NextStep, 'assignments' | 'acts'> & {
  count: number;
  /** The sites of the assignments that it concerns. */
  title: string;
  act?: ActType;
};

export interface Projection {
  state: RequestState;
  columns: Pick<
    Prisma.RequestCreateManyInput,
    'sent' | 'title' | 'assignmentCount' | 'searchText' | 'status' | 'dueOn' | 'staleAt' | 'operators' | 'statuses'
  >;
  steps: Omit<Prisma.StepCreateManyInput, 'requestId'>[];
  entries: NewEntry[];
  coming: Coming[];
}

/** All that is kept for lists, from the acts and the time alone. */
export function project(
  { reference, enteredBy }: Pick<StoredRequest, 'reference' | 'enteredBy'>,
  file: RequestFile,
): Projection {
  const state = currentState(file, now());
  const { acts, requestingParty } = file;
  // Both Parties read the columns of a sent request, so these say nothing of assignments that were held back.
  const { stations } = acts.length > 0 ? sentPart(file) : file;
  const shown = new Set(stations.map(({ id }) => id));
  const assignments = state.assignments.filter(({ id }) => shown.has(id));
  const steps = PARTIES.flatMap((party) => nextSteps(state, party, [enteredBy]).map((step) => ({ party, step })));
  const stationOf = new Map(file.stations.map((station) => [station.id, station]));
  const staleOn = earliest([state.nextChangeOn, ...steps.map(({ step }) => urgencyChangesOn(step, state.day))]);
  return {
    state,
    ...entriesAhead(file, state),
    columns: {
      sent: acts.length > 0,
      title: titleOf(stations),
      assignmentCount: stations.length,
      operators: [...new Set(stations.flatMap(({ operator }) => operator ?? []))],
      searchText: searchTextOf([
        reference,
        ...stations.flatMap(({ id, name, operator }) => [id, name, operator]),
        ...state.acts.map(({ letter }) => letter),
      ]),
      status: summaryStatus({ ...state, assignments }),
      statuses: [...new Set(assignments.map(({ status }) => status))],
      dueOn: earliest(state.assignments.map(({ dueOn }) => dueOn)),
      staleAt: staleOn && startOfDayIn(otherParty(requestingParty), staleOn),
    },
    steps: steps.map(({ party, step: { assignments, acts, ...step } }) => ({
      party,
      ours: step.kind === 'do',
      rank: rankOf(step),
      dueOn: step.dueOn,
      body: toJson({
        ...step,
        count: assignments.length,
        title: titleOf(assignments.flatMap((id) => stationOf.get(id) ?? [])),
        act: step.kind === 'do' && acts.length === 1 ? acts[0] : undefined,
      } satisfies ListedStep),
    })),
  };
}

/** What the register holds now, and each change that the mere passing of days will bring. */
function entriesAhead(file: RequestFile, state: RequestState): Pick<Projection, 'entries' | 'coming'> {
  const entries = entriesOfRequest(state);
  const coming: Coming[] = [];
  for (let next = state.nextChangeOn; next;) {
    const from = startOfDayIn(state.affectedParty, next);
    const later = currentState(file, from);
    const then = entriesOfRequest(later);
    if (!isDeepStrictEqual(then, coming.at(-1)?.entries ?? entries)) coming.push({ from, entries: then });
    next = later.nextChangeOn;
  }
  // What Moscow sends on a day that has not begun in Riga is pending already.
  const known = new Set(entries.map(({ station }) => station.id));
  const early = coming[0]?.entries.filter(({ station }) => !known.has(station.id)) ?? [];
  return {
    entries: [...entries, ...early.map(({ station, on }): NewEntry => ({ station, on, basis: 'pending' }))],
    coming,
  };
}

export async function storeSteps(tx: Transaction, requestId: string, { steps }: Projection): Promise<void> {
  await tx.step.deleteMany({ where: { requestId } });
  await tx.step.createMany({ data: steps.map((step) => ({ ...step, requestId })) });
}

/** Writes the projection, and what follows for the register, if the request still has the version that it was made from. */
export async function storeProjection(
  tx: Transaction,
  { id, version, reference }: Pick<StoredRequest, 'id' | 'version' | 'reference'>,
  projection: Projection,
  change: Prisma.RequestUpdateManyMutationInput = {},
): Promise<boolean> {
  const { count } = await tx.request.updateMany({ where: { id, version }, data: { ...projection.columns, ...change } });
  if (count === 0) return false;
  await storeSteps(tx, id, projection);
  await storeComing(tx, reference, projection.coming);
  await syncEntries(tx, { kind: 'request', reference }, projection.entries);
  return true;
}

/** Lists call this first, so that what they show follows from the acts and the day, whether or not the worker has run. */
export async function refreshStaleProjections(): Promise<void> {
  for (const { id } of await db().request.findMany({ where: { staleAt: { lte: now() } }, select: { id: true } })) {
    const request = await readRequest({ id, staleAt: { lte: now() } });
    if (request) await inTransaction((tx) => storeProjection(tx, request, project(request, request.file)));
  }
}
