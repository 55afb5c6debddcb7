import { z } from 'zod';
import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import { REPORT_STATUSES, type ReportStatus } from '@/lib/procedures/interference';
import type { Actor } from '../../accounts/actor';
import { isStaff, requireRole } from '../../accounts/roles';
import { db } from '../../database/client';
import { line, parseInput, withoutEmpty } from '../../platform/input';
import { pageOf, pagingFields, type Page } from '../../platform/paging';
import { matchingWords } from '../../platform/search-text';

export interface ReportRow {
  reference: string;
  reportingParty: Party;
  title: string;
  status: ReportStatus;
  since: Day;
}

export const reportsQuerySchema = z.object({
  q: line().optional(),
  status: z.enum(REPORT_STATUSES).optional(),
  ...pagingFields,
});

const select = { reference: true, reportingParty: true, title: true, status: true, since: true } as const;

export async function listReports(actor: Actor, query: unknown = {}): Promise<Page<ReportRow>> {
  requireRole(actor, isStaff);
  const { q, status, ...paging } = parseInput(reportsQuerySchema, withoutEmpty(query));
  const where = { status, AND: matchingWords(q) };
  const orderBy = [{ createdAt: 'desc' }, { reference: 'desc' }] as const;
  const page = await pageOf(
    paging,
    (range) => db().interferenceReport.findMany({ where, select, orderBy: [...orderBy], ...range }),
    () => db().interferenceReport.count({ where }),
  );
  return page as Page<ReportRow>;
}
