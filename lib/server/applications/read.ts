import { z } from 'zod';
import { dayIn, type Day } from '@/lib/arrangement/day';
import type { StationResult } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import type { Actor } from '../accounts/actor';
import { isStaff } from '../accounts/roles';
import { runCheck } from '../checks/run-check';
import { db } from '../database/client';
import type { ApplicationState, Prisma } from '../database/generated/client';
import { fromJson } from '../database/json';
import { line, parseInput } from '../input';
import { pageOf, pagingFields, type Page } from '../paging';
import { followAssignments, type FollowedAssignment } from '../requests/follow-assignments';
import { matchingWords } from '../search-text';
import { applicationsVisibleTo, visibleApplication, type StoredApplication } from './access';
import type { UndoneDecision } from './reopen';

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
  undone: (Pick<UndoneDecision, 'comment' | 'file'> & { decidedOn: Day; undoneOn: Day })[];
  /** Today's check while it waits; for staff also the check on which it was cleared. */
  result?: StationResult;
  /** An operator learns of a request only once it has been sent. */
  request?: string;
  progress?: FollowedAssignment;
}

export interface ApplicationView extends Pick<
  StoredApplication,
  'reference' | 'operator' | 'comment' | 'authorName' | 'createdAt'
> {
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
  const { operator, comment, authorName, createdAt, items, party } = application;
  const results = await checkApplication(actor, application);
  const references = [...new Set(items.flatMap(({ requestReference }) => requestReference ?? []))];
  const followed = await followAssignments({ party, operator }, { reference: { in: references } });
  const stations = items.map(
    ({
      station,
      stationId,
      state,
      comment,
      commentShared,
      decidedAt,
      undone,
      result,
      requestReference,
    }): AppliedStation => {
      const progress = followed.find((each) => each.reference === requestReference && each.id === stationId);
      const cleared = isStaff(actor) && result ? fromJson<StationResult>(result) : undefined;
      return {
        station: fromJson(station),
        state,
        comment,
        commentShared,
        decidedAt,
        undone: fromJson<UndoneDecision[]>(undone).map(({ decidedAt, undoneAt, comment, file }) => ({
          decidedOn: dayIn(party, new Date(decidedAt)),
          undoneOn: dayIn(party, new Date(undoneAt)),
          comment,
          file: isStaff(actor) ? file : undefined,
        })),
        result: state === 'submitted' ? results.get(stationId) : cleared,
        request: isStaff(actor) ? (requestReference ?? undefined) : progress?.reference,
        progress,
      };
    },
  );
  return { reference, operator, comment, authorName, createdAt, stations };
}

/** Those that may yet be built and are not in the register. Once a request is sent, the register follows its changes. */
export async function liveStations({ items }: StoredApplication): Promise<Station[]> {
  const references = [...new Set(items.flatMap(({ requestReference }) => requestReference ?? []))];
  const drafts = await db().request.findMany({
    where: { reference: { in: references }, sent: false },
    select: { reference: true },
  });
  return items
    .filter(
      ({ state, requestReference }) =>
        state === 'submitted' || drafts.some(({ reference }) => reference === requestReference),
    )
    .map(({ station }) => fromJson(station));
}

export async function checkApplication(
  actor: Actor,
  application: StoredApplication,
): Promise<Map<string, StationResult>> {
  return new Map((await runCheck(actor, await liveStations(application))).map((result) => [result.id, result]));
}
