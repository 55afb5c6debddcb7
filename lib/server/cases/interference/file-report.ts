import { isParty, type Party } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import { entersFor, type Report } from '@/lib/procedures/interference';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { now } from '../../platform/clock';
import { inTransaction } from '../../database/client';
import { refuseLargeAttachments } from '../../files/uploads';
import { parseInput, peek, withoutEmpty } from '../../platform/input';
import { nextReference } from '../../platform/references';
import { openCase } from '../../ledger/append';
import { appendEvent, letterParticulars, previewOf, type Entry, type EntryPreview } from './append-event';
import { reportSchema } from './input';
import { reportOf } from './report-of';
import { holdBack } from '../approvals/hold-back';
import { releaseInHand } from '../../ledger/release';

const LONGEST_TITLE = 120;

export function requireEntersFor(actor: Actor, party: Party): void {
  if (!entersFor(actor, party))
    throw new Refusal('forbidden', { code: 'interference-other-side', values: { party: { party } } });
}

/** Sends the Party's own report, or records one that an unhosted Party sent. */
export function fileReport(actor: Actor, input: unknown): Promise<{ reference: string }> {
  return holdBack(actor, { operation: 'report', input, run: (given) => makeReport(actor, given) });
}

async function makeReport(actor: Actor, input: unknown): Promise<{ reference: string }> {
  const { report, ...entry } = await prepare(actor, input);
  const { party: reportingParty, on: since, letter } = entry.event;
  const { items, station } = report;
  const title = (items.a ?? station?.name ?? station?.id ?? items.q ?? items.u ?? letter ?? '').slice(0, LONGEST_TITLE);
  return inTransaction(async (tx) => {
    const reference = releaseInHand()?.reference ?? (await nextReference(tx, reportingParty, 'HI-'));
    const opened = await openCase(tx, 'interference', reference);
    await tx.interferenceReport.createMany({
      data: {
        id: opened.id,
        reference,
        reportingParty,
        createdAt: now(),
        status: 'open',
        since,
        title: title.toWellFormed(),
        searchText: '',
      },
    });
    await appendEvent(tx, opened, entry);
    return { reference };
  });
}

/** What `fileReport` would write, with nothing stored. */
export async function previewReport(actor: Actor, input: unknown): Promise<EntryPreview> {
  return previewOf(await prepare(actor, input));
}

async function prepare(actor: Actor, input: unknown): Promise<Entry & { report: Report }> {
  requireRole(actor, isOfficer);
  const named = peek(input, 'reportingParty');
  const party = isParty(named) ? named : actor.party;
  requireEntersFor(actor, party);
  refuseLargeAttachments(peek(input, 'attachments'));
  const given = parseInput(reportSchema, withoutEmpty(input));
  const particulars = letterParticulars(actor, party, given);
  const report = await reportOf(given, party, actor);
  return {
    authorName: actor.name,
    event: { type: 'report', ...particulars, report },
    attachments: given.attachments,
    report,
  };
}
