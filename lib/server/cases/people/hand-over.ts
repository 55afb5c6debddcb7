import { z } from 'zod';
import { Refusal, type Problem } from '@/lib/i18n/problem';
import type { CaseKind } from '@/lib/record/entry';
import type { Actor } from '../../accounts/actor';
import { NOBODY, passCases, requireOfficer } from '../../accounts/pass-cases';
import { isOfficer, requireRole } from '../../accounts/roles';
import { db, inTransaction } from '../../database/client';
import type { Prisma } from '../../database/generated/client';
import { takeTurn } from '../../database/lock';
import { holdingNow } from '../../ledger/tasks';
import { line, parseInput, withoutEmpty } from '../../platform/input';
import { pageOf, pagingFields, type Page } from '../../platform/paging';
import { applicationsVisibleTo } from '../applications/access';
import { requestsVisibleTo } from '../requests/access';

const officerId = line().describe("An officer's id, or `nobody`.");

export const handoverSchema = z.strictObject({
  to: officerId,
  from: officerId.optional().describe('All cases of the officer with this id, or with `nobody` all that have none.'),
  references: z.array(line()).max(10_000).optional().describe('These cases. With `from`, each must be theirs.'),
  openOnly: z.boolean().default(false).describe('Only cases in which something is to be done or waited for.'),
});
const heldQuerySchema = z.object({ from: officerId, openOnly: z.boolean().default(false), ...pagingFields });

export interface HeldCase {
  reference: string;
  kind: CaseKind;
  title: string | undefined;
}

function casesOf(actor: Actor, from: string | undefined, openOnly: boolean): Prisma.CaseWhereInput {
  const { party } = actor;
  return {
    OR: [
      { kind: { in: ['preliminary', 'interference'] } },
      { request: requestsVisibleTo(actor) },
      { application: applicationsVisibleTo(actor) },
    ],
    ...(from && { responsibilities: from === NOBODY ? { none: { party } } : { some: { party, userId: from } } }),
    ...(openOnly && { tasks: { some: { party, forOperator: false, AND: holdingNow() } } }),
  };
}

/** The cases of one officer, or of nobody. */
export async function listHeldCases(actor: Actor, query: unknown): Promise<Page<HeldCase>> {
  requireRole(actor, isOfficer);
  const { from, openOnly, ...paging } = parseInput(heldQuerySchema, query);
  const where = casesOf(actor, from, openOnly);
  const title = { select: { title: true } } as const;
  const include = { request: title, preliminary: title, report: title, application: title };
  const found = await pageOf(
    paging,
    (rows) => db().case.findMany({ where, include, orderBy: { reference: 'asc' }, ...rows }),
    () => db().case.count({ where }),
  );
  const items = found.items.map(({ reference, kind, request, preliminary, report, application }) => ({
    ...{ reference, kind },
    title: (request ?? preliminary ?? report ?? application)?.title,
  }));
  return { ...found, items };
}

/** All of them move, or none does. The answer names those that changed hands. */
export async function handOver(actor: Actor, input: unknown): Promise<{ references: string[] }> {
  requireRole(actor, isOfficer);
  const { to, from, references, openOnly } = parseInput(handoverSchema, withoutEmpty(input));
  if (references ? references.length === 0 : !from)
    throw new Refusal('invalid', { code: 'handover-no-cases', field: 'references' });
  return inTransaction(async (tx) => {
    await takeTurn(tx, 'users');
    const receiver = to === NOBODY ? null : await requireOfficer(tx, actor.party, to, 'to');
    if (from && from !== NOBODY) await requireOfficer(tx, actor.party, from, 'from');
    const where = { ...casesOf(actor, from, openOnly), ...(references && { reference: { in: references } }) };
    const found = references && (await tx.case.findMany({ where, select: { reference: true } }));
    const known = new Set(found?.map(({ reference }) => reference));
    const [first, ...rest] = (references ?? [])
      .filter((reference) => !known.has(reference))
      .slice(0, 50)
      .map((reference): Problem => ({ code: 'handover-unknown-case', field: 'references', values: { reference } }));
    if (first) throw new Refusal('invalid', first, ...rest);
    return { references: await passCases(tx, actor, where, receiver) };
  });
}
