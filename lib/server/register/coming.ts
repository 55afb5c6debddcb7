import { z } from 'zod';
import { limitsSchema } from '@/lib/compliance/limits';
import { BASES } from '@/lib/compliance/result';
import { stationsSchema } from '@/lib/compliance/schemas';
import { readStored } from '@/lib/record/stored';
import { db, inTransaction, type Transaction } from '../database/client';
import type { Prisma, RegisterEntry as Row } from '../database/generated/client';
import { toJson } from '../database/json';
import { now } from '../platform/clock';
import { followSource, syncEntries, type NewEntry } from './enter';
import type { EntryEvent } from './entry';
import { matches, storedIn, type EntryStore, type Match } from './store';

/** What a request will say of its stations from an instant on, if nobody acts. */
export interface Coming {
  from: Date;
  entries: NewEntry[];
}

const entriesSchema = z.array(
  z.object({
    station: stationsSchema.element,
    basis: z.enum(BASES),
    on: z.string().optional(),
    conditions: z.string().optional(),
    limits: limitsSchema.optional(),
    theirId: z.string().optional(),
    conditionsShared: z.boolean().optional(),
    excludes820To821Mhz: z.boolean().optional(),
  }),
);

export async function storeComing(tx: Transaction, reference: string, coming: Coming[]): Promise<void> {
  await tx.comingEntries.deleteMany({ where: { reference } });
  for (const { from, entries } of coming)
    await tx.comingEntries.createMany({ data: { reference, from, entries: toJson(entries) } });
}

async function due(): Promise<(Coming & { reference: string })[]> {
  const orderBy = [{ from: 'asc' }, { reference: 'asc' }] as const;
  const rows = await db().comingEntries.findMany({ where: { from: { lte: now() } }, orderBy: [...orderBy] });
  return rows.map((row) => ({ ...row, entries: readStored(entriesSchema, row.entries) }));
}

/** Stores what has come due. An operation that changes an entry does so first, and so does the worker. */
export async function enterWhatIsDue(): Promise<void> {
  for (const { reference, from, entries } of await due())
    await inTransaction(async (tx) => {
      const { count } = await tx.comingEntries.deleteMany({ where: { reference, from } });
      if (count > 0) await syncEntries(tx, { kind: 'request', reference }, entries);
    });
}

export interface RegisterNow {
  /** A condition on the entries as they hold now, for a query of the stored ones. Pass what it finds through `held`. */
  where: (match: Match) => Prisma.RegisterEntryWhereInput;
  held: (row: Row) => Row;
  find: (match: Match, and?: Prisma.RegisterEntryWhereInput) => Promise<Row[]>;
  /** The history that is not stored yet, the latest first. */
  events: { entryId: string; at: Date; event: EntryEvent }[];
}

/**
 * The register as it holds at this instant, whether or not the worker has run. What has come due, such as a deemed
 * consent with all that it supersedes or replaces, is carried out on a copy, by the rules that will store it.
 */
export async function registerNow(): Promise<RegisterNow> {
  const stored = storedIn(db());
  const changed = new Map<string, Row>();
  const events: RegisterNow['events'] = [];
  const held = (row: Row): Row => changed.get(row.id) ?? row;
  const matching = (match: Match): Row[] => [...changed.values()].filter((row) => matches(row, match));
  const where = (match: Match): Prisma.RegisterEntryWhereInput => {
    if (changed.size === 0) return match;
    const ids = matching(match).map(({ id }) => id);
    return { OR: [{ id: { in: ids } }, { AND: match, id: { notIn: [...changed.keys()] } }] };
  };
  const find = async (match: Match): Promise<Row[]> => [
    ...(await stored.find(match)).filter(({ id }) => !changed.has(id)),
    ...matching(match),
  ];
  const copyAt = (at: Date): EntryStore => ({
    find,
    takeTurn: async () => {},
    put: async (rows) => rows.forEach((row) => changed.set(row.id, row)),
    async update(match, data) {
      const rows = await find(match);
      for (const row of rows) changed.set(row.id, { ...row, ...data });
      return rows.length;
    },
    addHistory: async (told) => told.forEach(([entryId, event]) => events.push({ entryId, at, event })),
    lastEntered: async (ids) => [
      ...(await stored.lastEntered(ids)),
      ...events.flatMap(({ entryId, event }, index) => ('terms' in event ? { entryId, number: 2 ** 31 + index } : [])),
    ],
  });
  for (const { reference, from, entries } of await due())
    await followSource(copyAt(from), { kind: 'request', reference }, entries);
  return {
    where,
    held,
    events: events.toReversed(),
    find: async (match, and = {}) =>
      (await db().registerEntry.findMany({ where: { AND: [where(match), and] }, orderBy: { key: 'asc' } })).map(held),
  };
}
