import { addDays, startOfDayIn } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import { fold } from '@/lib/i18n/text-order';
import { db } from '../../database/client';
import { Prisma } from '../../database/generated/client';
import { CASE_TOPICS, type Filter } from './filter';

const { sql, join } = Prisma;

export interface EventRow {
  id: string;
  at: Date;
  /** `act`, or a code of the audit log. */
  code: string;
  subject: string;
  values: unknown;
  byName: string | null;
  byEmail: string | null;
  caseIds: string[];
  /** Of an act; otherwise it only orders the events of one instant. */
  number: number;
}

/**
 * All that happened for one Party, read where it is kept. Of the other Party there are only its acts, without the names of
 * its people. A draft has no act, and an application is its own Party's affair.
 */
function eventsOf(party: Party): Prisma.Sql {
  return sql`
    SELECT 'act-' || a.id AS id, a."recordedAt" AS at, 1 AS rank, a.number, 'act' AS code, c.reference AS subject,
      '{}'::jsonb AS "values",
      CASE WHEN a.body ->> 'enteredBy' = ${party} THEN COALESCE(a."authorName", a."staffOnly" ->> 'authorName') END AS "byName",
      NULL AS "byEmail", ARRAY[c.id] AS "caseIds",
      concat_ws(' ', c.reference, a.body ->> 'letter', a.body ->> 'reason', a.body ->> 'subject') AS text
    FROM "Act" a JOIN "Case" c ON c.id = a."caseId"
      LEFT JOIN "Application" p ON p.id = c.id LEFT JOIN "Request" r ON r.id = c.id
    WHERE (p.id IS NULL OR p.party::text = ${party}) AND (r.id IS NULL OR r.sent OR r."enteredBy"::text = ${party})
    UNION ALL
    SELECT s.code || '-' || m.id, s.at, s.rank, 0, s.code, m.subject, '{}', NULL, NULL,
      ARRAY(SELECT l."caseId" FROM "Letter" l WHERE l.id = m."inLetter") || m."caseId", m.subject
    FROM "Mail" m, LATERAL (VALUES
      (CASE WHEN m.obstacle = 'on-paper' THEN 'letter-on-paper' ELSE 'letter-queued' END, m."createdAt", 2),
      ('letter-sent', m."acceptedAt", 3), ('letter-stopped', m."stoppedAt", 3), ('letter-bounced', m."bouncedAt", 4)
    ) s (code, at, rank)
    WHERE m.kind = 'letter' AND m.party::text = ${party} AND s.at IS NOT NULL
    UNION ALL
    SELECT 'waits-' || w.id, w."createdAt", 0, 0, 'approval-asked', w.subject, '{}', w."authorName", NULL, w."caseIds", w.subject
    FROM "WaitingLetter" w WHERE w.party::text = ${party}
    UNION ALL
    SELECT 'log-' || e.id, e.at, 0, e.id, e.code, e.subject, e."values", e."byName", e."byEmail", e."caseIds", e."searchText"
    FROM "AuditEvent" e WHERE e.party::text = ${party} OR e.code = 'sign-in-unknown'`;
}

const containing = (text: string): string => `%${text.replace(/[\\%_]/g, '\\$&')}%`;

/** The code of a decision on a letter is older than the topic of approvals. */
const isOfTopic = (topic: string): Prisma.Sql => sql`replace(code, 'letter-decided', 'approval') LIKE ${`${topic}%`}`;

/** Acts keep the name that their author bore then, so a user is also sought under their former names. */
async function concerning(party: Party, person: string): Promise<Prisma.Sql> {
  const users = (await db().user.findMany({ where: { party }, select: { name: true, email: true } })).filter(
    ({ name, email }) => fold(name).includes(fold(person)) || email === person.toLowerCase(),
  );
  const emails = users.map(({ email }) => email);
  const former = await db().$queryRaw<{ name: string }[]>`
    SELECT "values" ->> 'from' AS name FROM "AuditEvent"
    WHERE code = 'user-changed' AND "values" ->> 'field' = 'name' AND subject = ANY(${emails}::text[])`;
  const names = sql`ANY(${[...users, ...former].map(({ name }) => name)}::text[])`;
  return sql`("byName" ILIKE ${containing(person)} OR "byName" = ${names} OR "byEmail" = ANY(${emails}::text[])
    OR code LIKE 'handover-%' AND ("values" ->> 'from' = ${names} OR "values" ->> 'to' = ${names}))`;
}

export interface Scope extends Omit<Filter, 'case'> {
  party: Party;
  /** Otherwise only the topics of the cases. */
  withAuditLog: boolean;
  case?: { id: string; reference: string };
}

/** The events that match, as what follows FROM. */
export async function matching(scope: Scope): Promise<Prisma.Sql> {
  const { party, withAuditLog, person, topic, from, to, search = '' } = scope;
  const conditions = [
    withAuditLog ? sql`TRUE` : sql`(${join(CASE_TOPICS.map(isOfTopic), ' OR ')})`,
    scope.case &&
      sql`(${scope.case.id} = ANY("caseIds") OR code LIKE 'register-%' AND subject = ${scope.case.reference})`,
    person && (await concerning(party, person)),
    topic && isOfTopic(topic),
    from && sql`at >= ${startOfDayIn(party, from)}`,
    // The day after the year 9999 cannot be written as a day.
    to && to < '9999-12-31' && sql`at < ${startOfDayIn(party, addDays(to, 1))}`,
    ...search
      .split(/\s+/)
      .map((word) => word && sql`(text LIKE ${containing(fold(word))} OR text ILIKE ${containing(word)})`),
  ];
  return sql`(${eventsOf(party)}) events WHERE ${join(conditions.filter(Boolean), ' AND ')}`;
}

export async function countEvents(events: Prisma.Sql): Promise<number> {
  const [row] = await db().$queryRaw<{ total: number }[]>`SELECT count(*)::int AS total FROM ${events}`;
  return row!.total;
}

/** The latest first. */
export function findEvents(events: Prisma.Sql, { skip, take }: { skip: number; take: number }): Promise<EventRow[]> {
  return db().$queryRaw`
    SELECT id, at, code, subject, "values", "byName", "byEmail", array_remove("caseIds", NULL) AS "caseIds", number
    FROM ${events} ORDER BY at DESC, rank DESC, number DESC, id OFFSET ${skip} LIMIT ${take}`;
}
