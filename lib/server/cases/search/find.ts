import { z } from 'zod';
import { operatorKey } from '@/lib/compliance/operator';
import { readStored } from '@/lib/record/stored';
import type { Piece, Term } from '@/lib/wording/search-keys';
import { snippetOf, type Snippet } from '@/lib/wording/snippet';
import type { Actor } from '../../accounts/actor';
import { isStaff } from '../../accounts/roles';
import { db } from '../../database/client';
import { Prisma } from '../../database/generated/client';
import { AUDIENCE, WEIGHTS, type Field } from '../../ledger/search/rows';
import { rowsOf, type Paging } from '../../platform/paging';
import { partiesKeptBy } from '../../register/access';

const { sql, join, raw } = Prisma;
const MOST_MATCHES = 3;

export const FIELDS = Object.keys(WEIGHTS) as [Field, ...Field[]];

export interface Match {
  field: Field;
  label: string | null;
  snippet: Snippet;
}

/** What one kind of result is made of, for one user. Rows that they may not read take no part in anything. */
export interface Scope {
  column: Prisma.Sql;
  rows: Prisma.Sql;
  /** Joins what was found, `f`, to what it stands for, `t`. */
  targets: Prisma.Sql;
  order: Prisma.Sql;
}

function readableBy(actor: Actor): Prisma.Sql {
  const { party, operator } = actor;
  const own = operator
    ? [AUDIENCE.operatorWithId(operator.id), AUDIENCE.operatorNamed(party, operator.name), AUDIENCE.owner]
    : [];
  return sql`r.audience && ${isStaff(actor) ? [party] : own}::text[]`;
}

export function casesOf(actor: Actor, reference: string): Scope {
  return {
    column: raw('r."caseId"'),
    rows: sql`${readableBy(actor)} AND r."caseId" IS NOT NULL AND r.field NOT IN ('heading', 'case')`,
    targets: sql`JOIN "Case" t ON t.id = f.id`,
    order: sql`t.reference = ${reference} DESC, f.score DESC, t.reference DESC`,
  };
}

export function lettersOf(actor: Actor): Scope {
  return {
    column: raw('r."letterId"'),
    rows: sql`${readableBy(actor)} AND r."letterId" IS NOT NULL`,
    targets: Prisma.empty,
    order: sql`f.score DESC, f.id DESC`,
  };
}

/** By the rule of `entriesVisibleTo`. */
export function entriesOf(actor: Actor): Scope {
  const { party, operator } = actor;
  const isOwn = operator
    ? sql`t.party::text = ${party} AND (t.operator = ${operator.name}
        OR ${!operator.hasTwin} AND t."operatorKey" = ${operatorKey(operator.name)})`
    : sql`false`;
  const isVisible = isStaff(actor) ? sql`t.shared OR t.party::text = ANY(${partiesKeptBy(actor)})` : isOwn;
  return {
    column: raw('r."entryId"'),
    rows: sql`${readableBy(actor)} AND r."entryId" IS NOT NULL`,
    targets: sql`JOIN "RegisterEntry" t ON t.id = f.id AND NOT t."fallenAway" AND (${isVisible})`,
    order: sql`f.score DESC, t."stationId", t.id`,
  };
}

function holds(term: Term, keys: (piece: Piece) => string[]): Prisma.Sql {
  return sql`r.words @@ ${term.map((piece) => `(${keys(piece).join(' | ')})`).join(' & ')}::tsquery`;
}
const hasTerm = (term: Term): Prisma.Sql =>
  holds(term, ({ starts, wholes }) => [...starts.map((key) => `${key}:*`), ...wholes]);
const scoreOf = (term: Term): Prisma.Sql => sql`r.weight * (1 + (${holds(term, ({ exact }) => exact)})::int)`;

const foundSchema = z.tuple([z.object({ total: z.number(), ids: z.array(z.string()) })]);

/** One page of those that have every term, the best first. With no term, all cases. */
export async function findIds(
  { column, rows, targets, order }: Scope,
  terms: Term[],
  paging: Omit<Paging, 'total'>,
): Promise<{ total: number; ids: string[] }> {
  const { skip, take } = rowsOf(paging);
  const each = terms.map(
    (term) => sql`
      SELECT ${column} AS id, max(${scoreOf(term)}) AS score FROM "SearchRow" r
      WHERE ${hasTerm(term)} AND ${rows} GROUP BY 1`,
  );
  const found =
    terms.length > 0
      ? sql`SELECT id, sum(score) AS score FROM (${join(each, ' UNION ALL ')}) hits
          GROUP BY id HAVING count(*) = ${terms.length}`
      : sql`SELECT ${column} AS id, 0 AS score FROM "SearchRow" r WHERE r.field = 'reference' AND ${rows}`;
  const answer = await db().$queryRaw`
    WITH f AS MATERIALIZED (${found})
    SELECT (SELECT count(*)::int FROM f ${targets}) AS total,
      ARRAY(SELECT f.id FROM f ${targets} ORDER BY ${order} LIMIT ${take} OFFSET ${skip}) AS ids`;
  return readStored(foundSchema, answer)[0];
}

/** Where each of these matched best. */
export async function findMatches(
  { column, rows }: Scope,
  terms: Term[],
  ids: string[],
): Promise<(id: string) => Match[]> {
  if (terms.length === 0 || ids.length === 0) return () => [];
  const score = join(
    terms.map((term) => sql`(${hasTerm(term)})::int * ${scoreOf(term)}`),
    ' + ',
  );
  const found = await db().$queryRaw<{ id: string; field: Field; label: string | null; text: string }[]>`
    SELECT id, field, label, text FROM (
      SELECT *, row_number() OVER (PARTITION BY id ORDER BY score DESC, label, text) AS place FROM (
        SELECT DISTINCT ${column} AS id, r.field, r.label, r.text, ${score} AS score
        FROM "SearchRow" r WHERE ${column} = ANY(${ids}) AND ${rows}) scored
      WHERE score > 0) placed
    WHERE place <= ${MOST_MATCHES} ORDER BY place`;
  return (id) =>
    found
      .filter((row) => row.id === id)
      .map(({ field, label, text }) => ({ field, label, snippet: snippetOf(text, terms) }));
}
