import { isDeepStrictEqual } from 'node:util';
import type { Day } from '@/lib/arrangement/day';
import { editionOn, type Edition } from '@/lib/arrangement/edition';
import { groupBy } from '@/lib/compliance/register';
import type { Verdict } from '@/lib/compliance/result';
import { stationSchema } from '@/lib/compliance/schemas';
import type { Station } from '@/lib/compliance/station';
import { currentState } from '@/lib/procedures/request';
import { firstSentOn } from '@/lib/procedures/request/assignment-edition';
import { isUnsettled } from '@/lib/procedures/request/moved-dates';
import { readStored } from '@/lib/record/stored';
import type { Actor } from '../../accounts/actor';
import { runCheck } from '../../checks/run-check';
import { db } from '../../database/client';
import { now, todayIn } from '../../platform/clock';
import { entriesVisibleTo } from '../../register/access';
import { registerNow } from '../../register/coming';
import { termsOf } from '../../register/entry';
import { applicationsVisibleTo } from '../applications/access';
import { readCase } from '../preliminary/stored-case';
import { fileSeenBy } from '../requests/access';
import { readRequest } from '../requests/stored-request';
import type { Plan } from './plan';

/** A station, and where it is found. `key` is the entry's id or the case's reference. */
interface Place {
  kind: 'register' | 'request' | 'application' | 'preliminary';
  key: string;
  station: Station;
}

export interface Rejudged extends Place {
  before: Verdict;
  after: Verdict;
}

/** Stations that are checked together, by the edition of one day. */
interface Batch {
  day: Day;
  places: Place[];
}

/** The register's entries and the stations of open cases, of those that the actor may see, whose verdict would differ. */
export async function judgedOtherwise(actor: Actor, plan: Plan): Promise<Rejudged[]> {
  const editions = [...plan.before, ...plan.added.map(({ edition }) => edition)];
  const day = [todayIn('RUS'), plan.added[0].edition.inForceFrom].sort()[1]!;
  const ofToday = [await entries(actor), ...(await applications(actor)), ...(await preliminaries())];
  const batches = [...ofToday.map((places) => ({ day, places })), ...(await requests(actor, plan, day))];
  const found: Rejudged[] = [];
  for (const { day, places } of batches) {
    const [old, next] = [editionOn(plan.before, day), editionOn(editions, day)];
    if (places.length === 0 || isDeepStrictEqual(old.figures, next.figures)) continue;
    const stations = places.map(({ station }) => station);
    const verdictsBy = async (edition: Edition): Promise<Verdict[]> =>
      (await runCheck(actor, stations, { edition })).map(({ verdict }) => verdict);
    const [before, after] = [await verdictsBy(old), await verdictsBy(next)];
    places.forEach((place, index) => {
      if (before[index] !== after[index]) found.push({ ...place, before: before[index]!, after: after[index]! });
    });
  }
  return found;
}

/** A pending entry is judged with its case. */
async function entries(actor: Actor): Promise<Place[]> {
  const { find } = await registerNow();
  const rows = await find({ fallenAway: false, state: { not: 'ceased' } }, entriesVisibleTo(actor));
  return rows
    .filter(({ basis, source }) => basis !== 'pending' || source === 'import')
    .map((row) => ({ kind: 'register', key: row.id, station: termsOf(row).station }));
}

async function applications(actor: Actor): Promise<Place[][]> {
  const waiting = { state: 'submitted' } as const;
  const rows = await db().application.findMany({
    where: { ...applicationsVisibleTo(actor), items: { some: waiting } },
    include: { items: { where: waiting, orderBy: { position: 'asc' } } },
    orderBy: { reference: 'asc' },
  });
  return rows.map(({ reference: key, operator, items }) =>
    items.map(({ station }) => ({
      kind: 'application',
      key,
      station: { ...readStored(stationSchema, station), operator },
    })),
  );
}

async function preliminaries(): Promise<Place[][]> {
  const where = { awaited: { isEmpty: false } };
  const rows = await db().preliminaryCase.findMany({ where, select: { id: true }, orderBy: { reference: 'asc' } });
  const places: Place[][] = [];
  for (const { id } of rows) {
    const { reference: key, state } = (await readCase({ id }))!;
    places.push(state.offer.stations.map((station) => ({ kind: 'preliminary', key, station })));
  }
  return places;
}

/** What was sent is judged by the edition of its day of sending, and what was not by that of `unsentOn`. */
async function requests(actor: Actor, { reached }: Plan, unsentOn: Day): Promise<Batch[]> {
  const all = new Map(reached.map(({ request }) => [request.id, request]));
  // A sent request's count leaves out the assignments that were held back.
  const withUnsent = await db().$queryRaw<{ id: string }[]>`
    SELECT id FROM "Request" WHERE "enteredBy"::text = ${actor.party}
    AND (NOT sent OR jsonb_array_length(stations) > "assignmentCount") ORDER BY reference`;
  for (const { id } of withUnsent) {
    const request = all.get(id) ?? (await readRequest({ id }));
    if (request) all.set(id, request);
  }
  return [...all.values()].flatMap((request) => {
    const file = fileSeenBy(actor, request);
    const sentOn = firstSentOn(file);
    const open = currentState(file, now()).assignments.filter(isUnsettled);
    return [...groupBy(open, ({ id }) => sentOn.get(id) ?? unsentOn)].map(([day, assignments]) => ({
      day,
      places: assignments.map(({ station }): Place => ({ kind: 'request', key: request.reference, station })),
    }));
  });
}
