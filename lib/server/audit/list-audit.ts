import { z } from 'zod';
import { addDays, startOfDayIn } from '@/lib/arrangement/day';
import { readStored, valuesSchema } from '@/lib/record/stored';
import type { Actor } from '../accounts/actor';
import { isAdmin, requireRole } from '../accounts/roles';
import { db } from '../database/client';
import { day, line, parseInput } from '../platform/input';
import { pageOf, pagingFields, type Page } from '../platform/paging';
import { matchingWords } from '../platform/search-text';
import type { AuditCode, AuditEvent } from './audit';

/** Every code begins with its topic. */
export const AUDIT_TOPICS = [
  'sign-in',
  'password',
  'user',
  'token',
  'operator',
  'settings',
  'register',
  'arrangement',
] as const;

const auditQuerySchema = z.object({
  ...pagingFields,
  search: line().optional(),
  topic: z.enum(AUDIT_TOPICS).optional(),
  from: day.optional(),
  to: day.optional(),
});

export interface AuditRow extends AuditEvent {
  id: number;
  at: Date;
  byName: string | null;
  byEmail: string | null;
}

/** The log of the administrator's own Party, the latest first. */
export async function listAudit(actor: Actor, query: unknown = {}): Promise<Page<AuditRow>> {
  requireRole(actor, isAdmin);
  const { search, topic, from, to, ...paging } = parseInput(auditQuerySchema, query);
  const where = {
    OR: [{ party: actor.party }, { code: 'sign-in-unknown' satisfies AuditCode }],
    code: { startsWith: topic },
    at: {
      gte: from ? startOfDayIn(actor.party, from) : undefined,
      // The day after the year 9999 cannot be written as a day.
      lt: to && to < '9999-12-31' ? startOfDayIn(actor.party, addDays(to, 1)) : undefined,
    },
    AND: matchingWords(search),
  };
  const { total, items: events } = await pageOf(
    paging,
    (range) => db().auditEvent.findMany({ where, orderBy: { id: 'desc' }, ...range }),
    () => db().auditEvent.count({ where }),
  );
  const items = events.map(({ id, at, byName, byEmail, code, subject, values }) => ({
    ...{ id, at, byName, byEmail, subject },
    code: code as AuditCode,
    values: readStored(valuesSchema, values),
  }));
  return { ...paging, total, items };
}
