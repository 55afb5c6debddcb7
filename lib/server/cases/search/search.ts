import { z } from 'zod';
import type { Party } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';
import type { CaseKind } from '@/lib/record/entry';
import { termsOf } from '@/lib/wording/search-keys';
import type { Actor } from '../../accounts/actor';
import { isStaff, requireRole } from '../../accounts/roles';
import { db } from '../../database/client';
import { parseInput, withoutEmpty } from '../../platform/input';
import { pagingFields, type Page } from '../../platform/paging';
import { entryOf } from '../../register/entry';
import { readLetters, type ListedLetter } from '../letter-book/list-letters';
import { casesOf, entriesOf, findIds, findMatches, lettersOf, type Match, type Scope } from './find';

export const LONGEST_QUERY = 200;

export const searchQuerySchema = z.object({
  q: z
    .string()
    .trim()
    .max(LONGEST_QUERY)
    .default('')
    .describe('Words, or their beginnings, in Latin or Cyrillic letters. A result has every one of them.'),
  ...pagingFields,
});

export type Found<Item> = Page<Item & { matches: Match[] }>;

export interface FoundCase {
  reference: string;
  kind: CaseKind;
  /** The first few sites. */
  title: string | null;
}

export interface FoundStation {
  id: string;
  stationId: string;
  name?: string;
  operator: string | null;
  party: Party;
  reference: string | null;
}

async function search<Item extends { id: string }>(
  scope: Scope,
  { q, ...paging }: z.output<typeof searchQuerySchema>,
  read: (ids: string[]) => Promise<Item[]>,
): Promise<Found<Item>> {
  const terms = termsOf(q);
  // Signs alone, such as "%", are no request for everything.
  if (q && terms.length === 0) return { ...paging, total: 0, items: [] };
  const { total, ids } = await findIds(scope, terms, paging);
  const [items, matchesOf] = await Promise.all([read(ids), findMatches(scope, terms, ids)]);
  items.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
  return { ...paging, total, items: items.map((item) => ({ ...item, matches: matchesOf(item.id) })) };
}

/** Cases of every kind, the best match first. With no `q`, all that the user may see. */
export async function searchCases(actor: Actor, input: unknown = {}): Promise<Found<FoundCase>> {
  const query = parseInput(searchQuerySchema, withoutEmpty(input));
  const reference = query.q.toUpperCase().replace(/[^A-Z\d]+/g, '-');
  const titled = { select: { title: true } };
  const found = await search(casesOf(actor, reference), query, (ids) =>
    db().case.findMany({
      where: { id: { in: ids } },
      select: { id: true, reference: true, kind: true, request: titled, preliminary: titled, application: titled },
    }),
  );
  const items = found.items.map(({ reference, kind, matches, request, preliminary, application }) => ({
    ...{ reference, kind, matches },
    title: (request ?? preliminary ?? application)?.title ?? null,
  }));
  return { ...found, items };
}

export async function searchLetters(actor: Actor, input: unknown, words: Words): Promise<Found<ListedLetter>> {
  requireRole(actor, isStaff);
  return search(lettersOf(actor), parseInput(searchQuerySchema, withoutEmpty(input)), (ids) =>
    readLetters(actor, ids, words),
  );
}

/** Entries of the register, with the assignments of open requests. */
export async function searchStations(actor: Actor, input: unknown): Promise<Found<FoundStation>> {
  return search(entriesOf(actor), parseInput(searchQuerySchema, withoutEmpty(input)), async (ids) =>
    (await db().registerEntry.findMany({ where: { id: { in: ids } } })).map((row) => {
      const { id, stationId, operator, party, reference } = row;
      return { id, stationId, name: entryOf(row).station.name, operator, party, reference };
    }),
  );
}
