import type { Party } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import { standingOf, type Report, type ReportEvent, type ReportStatus } from '@/lib/procedure/interference';
import type { Actor } from '../accounts/actor';
import { isStaff } from '../accounts/roles';
import { db } from '../database/client';
import { fromJson } from '../database/json';
import { readBlob, type NewFile, type StoredFile } from '../files/blobs';
import { mailState, mailStateColumns, type ShownMailState } from '../mail/mail-state';
import { isReference } from '../references';

export interface EventBody extends ReportEvent {
  /** The PDF, then the attachments. */
  files: StoredFile[];
}

export interface StoredEvent extends EventBody {
  number: number;
  recordedAt: Date;
  /** Shown to the Party that sent it. */
  mail?: ShownMailState;
}

export interface StoredReport {
  id: string;
  reference: string;
  reportingParty: Party;
  status: ReportStatus;
  report: Report;
  events: StoredEvent[];
}

/** A report exists from the moment that it is sent or received, so the staff of both Parties see it. Operators do not. */
export async function getReport(actor: Actor, reference: string): Promise<StoredReport> {
  const include = { events: { orderBy: { number: 'asc' } } } as const;
  const row =
    isStaff(actor) &&
    isReference(reference) &&
    (await db().interferenceReport.findUnique({ where: { reference }, include }));
  if (!row) throw new Refusal('not-found', { code: 'not-found' });
  const mails = await db().mail.findMany({
    where: { party: actor.party, id: { in: row.events.flatMap(({ mailId }) => mailId ?? []) } },
    select: { id: true, ...mailStateColumns },
  });
  const events = row.events.map(({ body, number, recordedAt, mailId }): StoredEvent => {
    const mail = mails.find(({ id }) => id === mailId);
    return { ...fromJson<EventBody>(body), number, recordedAt, mail: mail && mailState(mail) };
  });
  const { id, reportingParty } = row;
  return {
    id,
    reference,
    reportingParty,
    status: standingOf(events).status,
    report: events[0]!.report!,
    events,
  };
}

export async function getReportFile(actor: Actor, reference: string, sha256: string): Promise<NewFile> {
  const { events } = await getReport(actor, reference);
  const file = events.flatMap(({ files }) => files).find((each) => each.sha256 === sha256);
  if (!file) throw new Refusal('not-found', { code: 'not-found' });
  return { name: file.name, contentType: file.contentType, content: await readBlob(sha256) };
}
