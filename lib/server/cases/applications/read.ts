import { z } from 'zod';
import type { Day } from '@/lib/arrangement/day';
import type { StationResult } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import type { ApplicationAct } from '@/lib/procedures/application';
import { authorNameOf } from '@/lib/record/chain';
import type { Actor } from '../../accounts/actor';
import { isStaff } from '../../accounts/roles';
import { runCheck } from '../../checks/run-check';
import { db } from '../../database/client';
import type { ApplicationState, Prisma } from '../../database/generated/client';
import { line, parseInput } from '../../platform/input';
import { pageOf, pagingFields, type Page } from '../../platform/paging';
import { followAssignments, type FollowedAssignment } from '../requests/follow-assignments';
import { matchingWords } from '../../platform/search-text';
import { applicationsVisibleTo, visibleApplication } from './access';
import { fileOf, requestOf, type StoredApplication } from './stored-application';

export type { ApplicationState };

export const applicationQuerySchema = z.object({
  q: line().optional(),
  show: z.enum(['waiting', 'decided']).optional(),
  ...pagingFields,
});

export interface ApplicationRow {
  reference: string;
  operator: string;
  title: string;
  createdAt: Date;
  stationCount: number;
  waitingCount: number;
}

export interface AppliedStation {
  station: Station;
  state: ApplicationState;
  comment: string | null;
  /** It was written once for a decision that also returned stations, and may not concern this one. */
  commentShared: boolean;
  decidedAt: Date | null;
  /** Earlier decisions to request it, each undone when it left the draft. */
  undone: {
    decidedOn: Day;
    undoneOn: Day;
    comment?: string;
    file?: { request: string; decidedBy: string; undoneBy: string };
  }[];
  /** Today's check while it waits; for staff also the check on which it was cleared. */
  result?: StationResult;
  /** An operator learns of a request only once it has been sent. */
  request?: string;
  progress?: FollowedAssignment;
}

export interface ApplicationView extends Pick<StoredApplication, 'reference' | 'operator' | 'createdAt'> {
  comment: string | null;
  authorName: string;
  stations: AppliedStation[];
}

export async function listApplications(actor: Actor, query: unknown = {}): Promise<Page<ApplicationRow>> {
  const { q, show, ...paging } = parseInput(applicationQuerySchema, query);
  const waiting = { state: 'submitted' } as const;
  const where: Prisma.ApplicationWhereInput = {
    AND: [applicationsVisibleTo(actor), ...matchingWords(q)],
    items: show && (show === 'waiting' ? { some: waiting } : { none: waiting }),
  };
  const { total, items: rows } = await pageOf(
    paging,
    (range) =>
      db().application.findMany({
        where,
        orderBy: [{ createdAt: show === 'waiting' ? 'asc' : 'desc' }, { reference: 'asc' }],
        select: { reference: true, operator: true, title: true, createdAt: true, items: { select: { state: true } } },
        ...range,
      }),
    () => db().application.count({ where }),
  );
  const items = rows.map(({ items, ...row }) => ({
    ...row,
    stationCount: items.length,
    waitingCount: items.filter(({ state }) => state === 'submitted').length,
  }));
  return { ...paging, total, items };
}

export async function getApplication(actor: Actor, reference: string): Promise<ApplicationView> {
  const application = await visibleApplication(actor, reference);
  const { operator, createdAt, party, chain, state } = application;
  const results = await checkStations(actor, await liveStations(application));
  const followed = await followAssignments({ party, operator }, { reference: { in: requestsOf(application) } });
  const authorOf = ({ number }: { number: number }): string => authorNameOf(chain[number - 1]!) ?? '';
  const instantOf = (act: ApplicationAct, id: string): string =>
    (act.type === 'submit' ? undefined : act.instants?.find((each) => each.id === id)?.at) ??
    chain[act.number - 1]!.recordedAt;
  const stations = state.stations.map((applied): AppliedStation => {
    const { station, state, settledBy, comment, undone } = applied;
    const request = requestOf(application, applied);
    const progress = followed.find((each) => each.reference === request && each.id === station.id);
    const cleared = isStaff(actor)
      ? fileOf(application, settledBy).results?.find(({ id }) => id === station.id)
      : undefined;
    return {
      ...{ station: { ...station, operator }, state, progress },
      comment: comment?.text ?? null,
      commentShared: comment?.shared ?? false,
      decidedAt: settledBy ? new Date(instantOf(settledBy, station.id)) : null,
      undone: undone.map(({ decision, comment, by }) => ({
        ...{ decidedOn: decision.on, undoneOn: by.on, comment },
        file: isStaff(actor)
          ? { request: fileOf(application, by).request ?? '', decidedBy: authorOf(decision), undoneBy: authorOf(by) }
          : undefined,
      })),
      result: state === 'submitted' ? results.get(station.id) : cleared,
      request: isStaff(actor) ? request : progress?.reference,
    };
  });
  return {
    reference,
    operator,
    comment: state.comment ?? null,
    authorName: authorOf({ number: 1 }),
    createdAt,
    stations,
  };
}

function requestsOf(application: StoredApplication): string[] {
  return [...new Set(application.state.stations.flatMap((each) => requestOf(application, each) ?? []))];
}

/** Those that may yet be built and are not in the register. Once a request is sent, the register follows its changes. */
export async function liveStations(application: StoredApplication): Promise<Station[]> {
  const drafts = await db().request.findMany({
    where: { reference: { in: requestsOf(application) }, sent: false },
    select: { reference: true },
  });
  return application.state.stations
    .filter(
      (each) =>
        each.state === 'submitted' || drafts.some(({ reference }) => reference === requestOf(application, each)),
    )
    .map(({ station }) => ({ ...station, operator: application.operator }));
}

export async function checkStations(actor: Actor, stations: Station[]): Promise<Map<string, StationResult>> {
  return new Map((await runCheck(actor, stations)).map((result) => [result.id, result]));
}
