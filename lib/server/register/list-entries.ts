import { z } from 'zod';
import { BASES } from '@/lib/compliance/result';
import { STATION_KINDS } from '@/lib/compliance/station';
import type { Actor } from '../accounts/actor';
import { entriesOwnedBy } from '../accounts/operator-names';
import { db } from '../database/client';
import { Prisma } from '../database/generated/client';
import { line, parseInput, party } from '../platform/input';
import { pageOf, pagingFields, type Page } from '../platform/paging';
import { matchingWords } from '../platform/search-text';
import { entriesVisibleTo, toldTo, type Reader } from './access';
import { registerNow, type RegisterNow } from './coming';
import { entryOf, STATES, type Entry } from './entry';
import { withReleased } from './releases';

export const STATE_FILTERS = [...STATES, 'fallen-away'] as const;
export const MOST_ON_MAP = 2000;

export const entryQuerySchema = z.object({
  q: line().optional().describe('Words of an id, a site, an operator or a reference.'),
  party: party.optional(),
  operator: line().optional(),
  kind: z.enum(STATION_KINDS).optional(),
  basis: z.enum(BASES).optional().describe('Assignments of open requests are listed only under `pending`.'),
  state: z
    .enum(STATE_FILTERS)
    .optional()
    .describe('Entries that lost their basis are listed only under `fallen-away`.'),
  conditions: z
    .enum(['in-words'])
    .optional()
    .describe('Live consents whose conditions are only text, and may hold figures.'),
  ...pagingFields,
});

/** A preliminary coordination is not among them: both Parties approved its figures as they stand. */
const IN_WORDS: Prisma.RegisterEntryWhereInput = {
  source: { in: ['request', 'import'] },
  state: { not: 'ceased' },
  conditions: { not: null },
  limits: { equals: Prisma.AnyNull },
  conditionsHaveNoFigure: false,
};

export const ENTRY_ORDER: Prisma.RegisterEntryOrderByWithRelationInput[] = [
  { party: 'asc' },
  { stationId: 'asc' },
  { key: 'asc' },
];

export async function listEntries(actor: Actor, query: unknown = {}): Promise<Page<Entry>> {
  const { page, pageSize, ...filter } = parseInput(entryQuerySchema, query);
  const register = await registerNow();
  const where = await matching(actor, filter, register);
  const { total, items: rows } = await pageOf(
    { page, pageSize },
    (range) => db().registerEntry.findMany({ where, orderBy: ENTRY_ORDER, ...range }),
    () => db().registerEntry.count({ where }),
  );
  const entries = await withReleased(
    actor.operator,
    rows.map((row) => entryOf(register.held(row))),
  );
  return { page, pageSize, total, items: entries.map((entry) => toldTo(actor, entry)) };
}

/** What the same query finds on all its pages, as far as a map can show it. */
export async function mapEntries(actor: Actor, query: unknown = {}): Promise<Entry[]> {
  const register = await registerNow();
  const where = await matching(actor, parseInput(entryQuerySchema, query), register);
  return (await db().registerEntry.findMany({ where, orderBy: ENTRY_ORDER, take: MOST_ON_MAP })).map((row) =>
    toldTo(actor, entryOf(register.held(row))),
  );
}

export async function matching(
  reader: Reader,
  { q, party, operator, kind, basis, state, conditions }: Partial<z.output<typeof entryQuerySchema>>,
  register?: RegisterNow,
): Promise<Prisma.RegisterEntryWhereInput> {
  const holds = (register ?? (await registerNow())).where({
    party,
    kind,
    basis: basis ?? (state === 'fallen-away' ? undefined : { not: 'pending' }),
    fallenAway: state === 'fallen-away',
    state: state === 'fallen-away' ? undefined : state,
  });
  return {
    AND: [
      holds,
      conditions ? IN_WORDS : {},
      entriesVisibleTo(reader),
      ...matchingWords(q),
      operator ? entriesOwnedBy({ name: operator }) : {},
    ],
  };
}
