import { Refusal } from '@/lib/i18n/problem';
import { partyOfStep, REPORT_STEPS, stepsFrom } from '@/lib/procedures/interference';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { inTransaction } from '../../database/client';
import { refuseLargeAttachments } from '../../files/uploads';
import { parseInput, peek, withoutEmpty } from '../../platform/input';
import { lockCase } from '../../ledger/append';
import { actsOf } from '../../ledger/read';
import { appendEvent, letterParticulars, previewOf, type Entry, type EntryPreview } from './append-event';
import { requireEntersFor } from './file-report';
import { stepSchema } from './input';
import { getReport, type StoredReport } from './stored-report';
import { holdBack } from '../approvals/hold-back';

/** The responsible Party says what it did (3.4); the reporting Party closes the report, or says that it persists. */
export function recordReportStep(actor: Actor, reference: string, input: unknown): Promise<{ number: number }> {
  return holdBack(actor, {
    operation: 'report-step',
    target: reference,
    input,
    run: (given) => makeStep(actor, reference, given),
  });
}

async function makeStep(actor: Actor, reference: string, input: unknown): Promise<{ number: number }> {
  const { id } = await getReport(actor, reference);
  return inTransaction(async (tx) => {
    // Read again under the lock, so that two officers cannot both act on the same status.
    await lockCase(tx, id);
    const stored = await getReport(actor, reference);
    const entry = prepare(actor, stored, input);
    await appendEvent(tx, stored, entry);
    return { number: entry.event.number };
  });
}

/** What `recordReportStep` would write, with nothing stored. */
export async function previewReportStep(actor: Actor, reference: string, input: unknown): Promise<EntryPreview> {
  const stored = await getReport(actor, reference);
  return previewOf(prepare(actor, stored, input), stored);
}

function prepare(actor: Actor, { reportingParty, status, events, chain }: StoredReport, input: unknown): Entry {
  requireRole(actor, isOfficer);
  const named = REPORT_STEPS.find((step) => step === peek(input, 'type'));
  if (named) requireEntersFor(actor, partyOfStep(named, reportingParty));
  refuseLargeAttachments(peek(input, 'attachments'));
  const { type, text, version, ...given } = parseInput(stepSchema, withoutEmpty(input));
  if (!text && type !== 'close') throw new Refusal('invalid', { code: 'required', field: 'text' });
  const event = {
    type,
    text,
    ...letterParticulars(actor, partyOfStep(type, reportingParty), given, actsOf({ chain })),
  };
  const reportedOn = events[0]!.on;
  if (event.recorded && event.on < reportedOn)
    throw new Refusal('invalid', {
      code: 'interference-before-report',
      field: 'on',
      values: { on: { day: reportedOn } },
    });
  if (version !== undefined && version !== chain.length)
    throw new Refusal('conflict', { code: 'interference-changed' });
  if (!stepsFrom(status, () => event.recorded).includes(type))
    throw new Refusal('conflict', { code: status === 'closed' ? 'interference-closed' : 'interference-unanswered' });
  return { authorName: actor.name, event, earlier: events, attachments: given.attachments };
}
