import { z } from 'zod';
import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import { groupBy } from '@/lib/compliance/register';
import type { Words } from '@/lib/i18n/words';
import type { CaseKind } from '@/lib/record/entry';
import { subjectOfLetter } from '@/lib/wording/letter';
import type { Actor } from '../../accounts/actor';
import { isStaff, requireRole } from '../../accounts/roles';
import { db } from '../../database/client';
import type { Prisma } from '../../database/generated/client';
import { mailState, mailStateColumns, type ShownMailState } from '../../mail/mail-state';
import { day, line, parseInput, withoutEmpty } from '../../platform/input';
import { pagingFields, rowsOf, type Page } from '../../platform/paging';
import { matchingWords } from '../../platform/search-text';

export const DIRECTIONS = ['in', 'out'] as const;

export const letterFilterSchema = z.object({
  q: line().optional().describe("Words of either side's number, of a case's reference or of the subject."),
  direction: z.enum(DIRECTIONS).optional(),
  from: day.optional(),
  to: day.optional(),
  voided: z.enum(['true', 'false']).optional().describe('`true` lists the letters that were voided, and no others.'),
});
export const lettersQuerySchema = letterFilterSchema.extend(pagingFields);

export interface ListedLetter {
  id: string;
  party: Party;
  direction: (typeof DIRECTIONS)[number];
  /** On an application, the other side. */
  operator: string | null;
  on: Day;
  letter: string | null;
  inReplyTo: string[];
  subject: string;
  references: string[];
  cases: { kind: CaseKind; reference: string; acts: number[] }[];
  voided: boolean;
  /** Of our own letter, if it went or is to go by e-mail. */
  mail: (ShownMailState & { id: string }) | null;
}

/** A draft has no act, and so no letter. An application is its own Party's affair. */
function visibleTo({ party }: Actor): Prisma.LetterWhereInput {
  return { OR: [{ party }, { case: { kind: { not: 'application' } } }] };
}

/** The ids of the letters that match, the latest first. */
export async function findLetters(actor: Actor, filter: z.output<typeof letterFilterSchema>): Promise<string[]> {
  requireRole(actor, isStaff);
  const { q, direction, from, to, voided } = filter;
  const outgoing = { party: actor.party, fromOperator: false };
  const way = direction === 'out' ? [outgoing] : direction === 'in' ? [{ NOT: outgoing }] : [];
  const find = (AND: Prisma.LetterWhereInput[]): Promise<{ id: string }[]> =>
    db().letter.findMany({
      where: { AND: [visibleTo(actor), ...AND] },
      select: { id: true },
      orderBy: [{ on: 'desc' }, { recordedAt: 'desc' }, { id: 'desc' }],
    });
  const found = await find([{ voided: voided === 'true', on: { gte: from, lte: to } }, ...way, ...matchingWords(q)]);
  // A letter that was taken back on one case and stands on another is not void.
  const standing = new Set(voided === 'true' ? (await find([{ voided: false }])).map(({ id }) => id) : []);
  return [...new Set(found.map(({ id }) => id))].filter((id) => !standing.has(id));
}

/** Those of these letters that the user may see, in the order given. */
export async function readLetters(actor: Actor, ids: string[], words: Words): Promise<ListedLetter[]> {
  requireRole(actor, isStaff);
  const rows = await db().letter.findMany({
    where: { id: { in: ids }, ...visibleTo(actor) },
    include: { case: { select: { kind: true, reference: true, application: { select: { operator: true } } } } },
    orderBy: { case: { reference: 'asc' } },
  });
  const mails = await db().mail.findMany({
    where: { party: actor.party, kind: 'letter', caseId: { in: [...new Set(rows.map(({ caseId }) => caseId))] } },
    select: { ...mailStateColumns, id: true, caseId: true, actNumber: true },
    orderBy: { createdAt: 'asc' },
  });
  const mailOf = new Map(mails.map((mail) => [`${mail.caseId}/${mail.actNumber}`, mail]));
  const byId = groupBy(rows, ({ id }) => id);
  return ids.flatMap((id) => {
    const all = byId.get(id) ?? [];
    const parts = all.some(({ voided }) => !voided) ? all.filter(({ voided }) => !voided) : all;
    if (!parts[0]) return [];
    const { party, on, letter, fromOperator, voided, case: first } = parts[0];
    const types = [...new Set(parts.flatMap((part) => part.types))];
    const subject = parts.find((part) => part.subject)?.subject;
    const mail = all
      .flatMap(({ caseId, acts }) => acts.flatMap((number) => mailOf.get(`${caseId}/${number}`) ?? []))
      .sort((a, b) => b.createdAt.getTime() - a.createdAt.getTime())[0];
    return {
      ...{ id, party, on, letter, voided, operator: first.application?.operator ?? null },
      direction: party === actor.party && !fromOperator ? 'out' : 'in',
      inReplyTo: [...new Set(parts.flatMap(({ inReplyTo }) => inReplyTo ?? []))],
      subject: subjectOfLetter(words, first.kind, { party, types, subject }),
      references: parts.map((part) => part.case.reference),
      cases: parts.map(({ acts, case: { kind, reference } }) => ({ kind, reference, acts })),
      mail: mail ? { id: mail.id, ...mailState(mail) } : null,
    };
  });
}

/** The register of all letters in and out. */
export async function listLetters(actor: Actor, query: unknown, words: Words): Promise<Page<ListedLetter>> {
  requireRole(actor, isStaff);
  const { page, pageSize, ...filter } = parseInput(lettersQuerySchema, withoutEmpty(query));
  const ids = await findLetters(actor, filter);
  const { skip, take } = rowsOf({ page, pageSize });
  return { page, pageSize, total: ids.length, items: await readLetters(actor, ids.slice(skip, skip + take), words) };
}
