import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { Party } from '@/lib/arrangement/party';
import type { Station } from '@/lib/compliance/station';
import type { CaseFile } from '@/lib/formats/exchange-file/case-file';
import { damaged, fileNameOf, signerOfEnvelope, type Head } from '@/lib/formats/exchange-file/envelope';
import { readAnyExchangeFile, type Exchanged } from '@/lib/formats/exchange-file/exchange-file';
import { Refusal } from '@/lib/i18n/problem';
import { isReceipt, partyOf } from '@/lib/procedures/request';
import type { CaseKind } from '@/lib/record/entry';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { db, inTransaction } from '../../database/client';
import { takeTurn } from '../../database/lock';
import { attachmentsSchema, refuseLargeAttachments } from '../../files/uploads';
import { line, parseInput, peek, withoutEmpty } from '../../platform/input';
import { planCaseFile } from './incoming-case';
import { planRequestFile } from './incoming-request';
import type { Effect, Plan } from './intake';
import { preliminaryIntake } from './preliminary-intake';
import { reportIntake } from './report-intake';
import { judgeSigner, type SealOnFile } from '../../seal/known-seal';
import { indexCase } from '../../ledger/search/index-case';

export const exchangeSchema = z.object({
  base64: z.string().min(1).describe('The exchange file.'),
  reference: line(40).optional().describe('Our reference of the case, where the file cannot tell it.'),
  counterpartOperator: line()
    .optional()
    .describe('With a proposal under item 3.3: our operator, where the file spells its name otherwise.'),
  attachments: attachmentsSchema,
  reviewed: z.string().optional().describe('As the preview of this very file gave it. Needed to record.'),
});

type Given = z.output<typeof exchangeSchema>;

/** It has neither a `preview` nor a `step` where the act is on record already. */
export interface ExchangePreview extends Effect {
  kind: CaseKind;
  from: Party;
  senderReference: string;
  hash: string;
  stations: Station[];
  seal: SealOnFile;
  /** Stands for the file, the case and that case's version. */
  reviewed: string;
}

/** What recording an exchange file would do, with nothing stored. */
export async function previewExchangeFile(actor: Actor, input: unknown): Promise<ExchangePreview> {
  return (await review(actor, input)).shown;
}

/** Records the act of an exchange file as it was reviewed. A second upload adds nothing. */
export async function recordExchangeFile(
  actor: Actor,
  input: unknown,
): Promise<{ reference: string; number: number; added: boolean }> {
  return inTransaction(async (tx) => {
    await takeTurn(tx, 'exchange files');
    const { file, plan, shown, reviewed } = await review(actor, input);
    const added = 'record' in plan;
    if (added && reviewed !== shown.reviewed)
      throw new Refusal(reviewed ? 'conflict' : 'invalid', { code: reviewed ? 'file-changed' : 'exchange-unseen' });
    const { reference, number } = added ? await plan.record() : plan.known;
    await tx.exchangedAct.createMany({
      data: { theirHash: file.hash, theirReference: file.senderReference, theirNumber: file.number, reference, number },
      skipDuplicates: true,
    });
    if (added) await indexCase(tx, (await tx.case.findUniqueOrThrow({ where: { reference } })).id);
    return { reference, number, added };
  });
}

async function review(
  actor: Actor,
  input: unknown,
): Promise<{ file: Head; plan: Plan; shown: ExchangePreview; reviewed?: string }> {
  requireRole(actor, isOfficer);
  refuseLargeAttachments(peek(input, 'attachments'));
  const given = parseInput(exchangeSchema, withoutEmpty(input));
  const bytes = Buffer.from(given.base64, 'base64');
  const file = readAnyExchangeFile(bytes);
  const seal = await judgeSigner(file.from, signerOfEnvelope(bytes));
  const { from, senderReference, hash } = file;
  if (actor.hostedParties.includes(from))
    throw new Refusal('forbidden', { code: 'exchange-of-hosted', field: 'file', values: { party: { party: from } } });
  // A file must never be able to speak for us. Proof that we received a letter is the sender's to give.
  if (!('kind' in file) && (partyOf(file.act.type, file.requestingParty) ?? from) !== from && !isReceipt(file.act.type))
    throw damaged();

  const known = await db().exchangedAct.findUnique({ where: { theirHash: hash } });
  const plan = known ? { known } : await planOf(actor, file, given);
  const kind: CaseKind = 'kind' in file ? file.kind : 'request';
  const about = { kind, from, senderReference, hash, seal, stations: [], reviewed: '' };
  if ('known' in plan) return { file, plan, shown: { ...about, reference: plan.known.reference } };
  const { record, version, ...effect } = plan;
  const digest = createHash('sha256')
    .update(JSON.stringify([file, effect.reference, version, given.counterpartOperator, seal]))
    .digest('hex');
  return { file, plan, shown: { ...about, ...effect, reviewed: digest }, reviewed: given.reviewed };
}

function planOf(actor: Actor, file: Exchanged | CaseFile, given: Given): Promise<Plan> {
  const { base64, reference, counterpartOperator } = given;
  const attachments = [
    { name: fileNameOf(file), contentType: 'application/json', base64 },
    ...given.attachments.map(({ name, contentType, content }) => ({
      name,
      contentType,
      base64: Buffer.from(content).toString('base64'),
    })),
  ];
  const papers = { letter: file.act.letter ?? `${file.senderReference}/${file.number}`, attachments };
  if (!('kind' in file)) return planRequestFile(actor, file, papers, reference);
  const intake =
    file.kind === 'preliminary' ? preliminaryIntake(actor, file, counterpartOperator) : reportIntake(actor, file);
  return planCaseFile(actor, intake, papers, reference);
}
