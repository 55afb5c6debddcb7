import type { Actor } from '../../accounts/actor';
import { isAdmin, isOfficer, requireRole } from '../../accounts/roles';
import { db } from '../../database/client';
import { now } from '../../platform/clock';
import { watchedBy } from './cover';

const SHOWN_MS = 7 * 86_400_000;

export interface DeskChanges {
  /** Cases that a colleague gave this officer in the last week. */
  received: number;
  /** For an admin: cases that a leaver left in the last week, and that still have nobody. */
  fallen: number;
  /** The absent officers whose cases this one watches today. */
  standsInFor: string[];
}

/** What the mails about handovers say, for the home page: an installation may have no mail server. */
export async function deskChanges(actor: Actor): Promise<DeskChanges> {
  requireRole(actor, isOfficer);
  const { party, id, email } = actor;
  const [counts] = await db().$queryRaw<{ received: number; fallen: number }[]>`
    SELECT count(DISTINCT c.id) FILTER (WHERE r."userId" = ${id} AND e.values ->> 'toId' = ${id} AND e."byEmail" <> ${email})::int AS received,
           count(DISTINCT c.id) FILTER (WHERE r."userId" IS NULL AND e.code = 'handover-left')::int AS fallen
    FROM "AuditEvent" e JOIN "Case" c ON c.id = e."caseIds"[1]
      LEFT JOIN "Responsibility" r ON r."caseId" = c.id AND r.party = e.party
    WHERE e.party::text = ${party} AND e.code LIKE 'handover-%' AND e.at > ${new Date(now().getTime() - SHOWN_MS)}`;
  const absent = await db().user.findMany({
    where: { id: { in: await watchedBy(party, id), not: id } },
    select: { name: true },
    orderBy: { name: 'asc' },
  });
  return {
    received: counts!.received,
    fallen: isAdmin(actor) ? counts!.fallen : 0,
    standsInFor: absent.map(({ name }) => name),
  };
}
