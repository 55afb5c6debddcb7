import type { Party } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import {
  recordedActSchema,
  standingOf,
  type RecordedAct,
  type Report,
  type ReportAct,
  type ReportStatus,
} from '@/lib/procedures/interference';
import { standingActs } from '@/lib/record/corrections';
import type { Actor } from '../../accounts/actor';
import { isStaff } from '../../accounts/roles';
import { db } from '../../database/client';
import type { Prisma } from '../../database/generated/client';
import { actsOf, NO_CHECK, readChain, type StoredCase } from '../../ledger/read';
import { isReference } from '../../platform/references';

export interface StoredReport extends StoredCase<RecordedAct, never> {
  reportingParty: Party;
  status: ReportStatus;
  report: Report;
  /** The steps that count, as corrected. */
  events: ReportAct[];
}

/** With no regard to access: operations go through `getReport`. */
export async function readReport(where: Prisma.InterferenceReportWhereInput): Promise<StoredReport | null> {
  const row = await db().interferenceReport.findFirst({ where });
  if (!row) return null;
  const start = { id: row.id, kind: 'interference', reference: row.reference } as const;
  const chain = await readChain(start, recordedActSchema, NO_CHECK);
  const events = standingActs(actsOf({ chain }));
  const { reportingParty } = row;
  return { ...start, chain, reportingParty, status: standingOf(events).status, report: events[0]!.report!, events };
}

/** A report exists from the moment that it is sent or received, so the staff of both Parties see it. Operators do not. */
export async function getReport(actor: Actor, reference: string): Promise<StoredReport> {
  const found = isStaff(actor) && isReference(reference) && (await readReport({ reference }));
  if (!found) throw new Refusal('not-found', { code: 'not-found' });
  return found;
}
