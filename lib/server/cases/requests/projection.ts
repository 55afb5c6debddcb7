import { isDeepStrictEqual } from 'node:util';
import type { Party } from '@/lib/arrangement/party';
import { titleOf } from '@/lib/wording/station';
import { awaitsAnswer, sentPart, summaryStatus, type RequestFile, type RequestState } from '@/lib/procedures/request';
import { earliest } from '@/lib/procedures/request/deadlines';
import { tasksOf } from '@/lib/procedures/request/tasks';
import { isResultOnly, isUndone, isUntouched, pastOf } from '@/lib/procedures/request/past';
import { log } from '../../platform/log';
import { now } from '../../platform/clock';
import { db, inTransaction, type Transaction } from '../../database/client';
import type { Prisma } from '../../database/generated/client';
import { storeTasks, type NewTask } from '../../ledger/tasks';
import { storeComing, type Coming } from '../../register/coming';
import { syncEntries, type NewEntry } from '../../register/enter';
import { entriesOfRequest } from '../../register/request-entries';
import { searchTextOf } from '../../platform/search-text';
import { readRequest, type StoredRequest } from './stored-request';
import { timelineOf, type Phase } from './timeline';

export interface Projection {
  state: RequestState;
  columns: Pick<
    Prisma.RequestCreateManyInput,
    | 'sent'
    | 'title'
    | 'assignmentCount'
    | 'searchText'
    | 'staleAt'
    | 'operators'
    | 'importId'
    | 'ownNumber'
    | 'resultOnly'
    | 'undone'
  >;
  standings: Omit<Prisma.StandingCreateManyInput, 'requestId'>[];
  tasks: NewTask[];
  entries: NewEntry[];
  coming: Coming[];
}

/** All that is kept for lists, now and for the days to come, from the acts and the time alone. */
export function project(
  { reference, enteredBy }: Pick<StoredRequest, 'reference' | 'enteredBy'>,
  file: RequestFile,
): Projection {
  const timeline = timelineOf(file, enteredBy);
  const [{ state, until }] = timeline;
  const [past, undone] = [pastOf(file.acts), isUndone(file.acts)];
  const sent = file.acts.length > 0 && !undone;
  // Both Parties read the columns of a sent request, so these say nothing of assignments that were held back.
  const { stations } = sent ? sentPart(file) : file;
  const shown = new Set(stations.map(({ id }) => id));
  const listed = timeline.map((phase) => listedIn(phase, file, shown, enteredBy));
  return {
    state,
    ...entriesAhead(timeline),
    columns: {
      sent,
      ...{ importId: past?.importId, ownNumber: past?.number, resultOnly: isResultOnly(state.acts), undone },
      title: titleOf(stations),
      assignmentCount: stations.length,
      operators: [...new Set(stations.flatMap(({ operator }) => operator ?? []))],
      searchText: searchTextOf([
        reference,
        past?.number,
        ...stations.flatMap(({ id, name, operator }) => [id, name, operator]),
        ...state.acts.map(({ letter }) => letter),
      ]),
      staleAt: until,
    },
    standings: listed.map(({ standing }) => standing),
    tasks: listed.flatMap(({ tasks }) => tasks),
  };
}

function listedIn(
  { state, ...span }: Phase,
  file: RequestFile,
  shown: ReadonlySet<string>,
  enteredBy: Party,
): { standing: Projection['standings'][number]; tasks: NewTask[] } {
  const assignments = state.assignments.filter(({ id }) => shown.has(id));
  const statuses = [...new Set(assignments.map(({ status }) => status))];
  const counts = statuses.map((status) => ({ status, count: assignments.filter((a) => a.status === status).length }));
  const stationOf = new Map(file.stations.map((station) => [station.id, station]));
  const dueOn = earliest(state.assignments.map((each) => each.dueOn));
  // A refusal of years ago asks nothing of anybody, until an officer takes the case up again.
  const open = isUntouched(file.acts)
    ? { ...state, assignments: assignments.filter(({ status }) => awaitsAnswer(status)) }
    : state;
  return {
    standing: { ...span, status: summaryStatus({ ...state, assignments }), statuses, dueOn },
    tasks: tasksOf(open, enteredBy).map(({ assignments: ids, task, ...whose }) => {
      // An operator learns nothing of a competitor's stations, not even their number.
      const outcomes = whose.capacity === 'administration' && counts.length > 1 ? counts : undefined;
      const title = titleOf(ids.flatMap((id) => stationOf.get(id) ?? []));
      return { ...whose, ...span, task: { ...task, title, count: ids.length, outcomes } };
    }),
  };
}

/** What the register holds now, and each change that the mere passing of days will bring. */
function entriesAhead([present, ...later]: [Phase, ...Phase[]]): Pick<Projection, 'entries' | 'coming'> {
  const entries = entriesOfRequest(present.state);
  const coming: Coming[] = [];
  for (const { from, state } of later) {
    const then = entriesOfRequest(state);
    if (from && !isDeepStrictEqual(then, coming.at(-1)?.entries ?? entries)) coming.push({ from, entries: then });
  }
  // What Moscow sends on a day that has not begun in Riga is pending already.
  const known = new Set(entries.map(({ station }) => station.id));
  const early = coming[0]?.entries.filter(({ station }) => !known.has(station.id)) ?? [];
  return {
    entries: [...entries, ...early.map(({ station, on }): NewEntry => ({ station, on, basis: 'pending' }))],
    coming,
  };
}

export async function storeListed(tx: Transaction, requestId: string, { standings, tasks }: Projection): Promise<void> {
  await tx.standing.deleteMany({ where: { requestId } });
  await tx.standing.createMany({ data: standings.map((standing) => ({ ...standing, requestId })) });
  await storeTasks(tx, requestId, tasks);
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
  await storeListed(tx, id, projection);
  await storeComing(tx, reference, projection.coming);
  await syncEntries(tx, { kind: 'request', reference }, projection.entries);
  return true;
}

/** For the worker: stores in the register what the days have brought, and drops the rows whose time is over. */
export async function refreshStaleProjections(): Promise<void> {
  for (const { id } of await db().request.findMany({ where: { staleAt: { lte: now() } }, select: { id: true } })) {
    try {
      const request = await readRequest({ id, staleAt: { lte: now() } });
      if (request) await inTransaction((tx) => storeProjection(tx, request, project(request, request.file)));
    } catch (error) {
      log.error({ err: error, caseId: id }, 'A request could not be brought up to date');
    }
  }
}
