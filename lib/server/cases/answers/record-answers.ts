import { otherParty } from '@/lib/arrangement/party';
import { currentState, saidOf, type Flag } from '@/lib/procedures/request';
import type { Actor } from '../../accounts/actor';
import type { Transaction } from '../../database/client';
import { describeFile } from '../../files/blobs';
import type { NewLetter } from '../../ledger/append';
import { withNumber } from '../../ledger/numbers';
import { queueMail } from '../../mail/queue-mail';
import { now } from '../../platform/clock';
import { exchangeFileOf } from '../exchange/outgoing';
import { fileSeenBy } from '../requests/access';
import { isMailed } from '../requests/act-papers';
import { withActs, type Part } from './decide';
import { prepareAnswers, type PreparedAnswers } from './prepare';
import { basisOf } from './standing';
import { checkPart, sealParts, storeParts, type SealedPart } from './store';
import { writeAnswers } from './write';
import { holdBack } from '../approvals/hold-back';
import { MOST_ASSIGNMENTS } from '@/lib/procedures/request';
import { peek } from '../../platform/input';
import { afterOthers } from '../requests/in-order';

function countOf(parts: Part[], type: 'agree' | 'object'): number {
  return parts.flatMap(({ acts }) => acts.flatMap((act) => (act.type === type ? act.assignments : []))).length;
}

/** Records one letter with an answer for each assignment that it names, whole or not at all. */
export function recordAnswers(actor: Actor, input: unknown): Promise<{ id: string }> {
  const answers = peek(input, 'answers');
  const rows: unknown[] = Array.isArray(answers) ? answers.slice(0, MOST_ASSIGNMENTS) : [];
  const intents = rows.map((row) => ({
    reference: peek(row, 'reference'),
    type: 'agree',
    assignments: [peek(row, 'id')],
  }));
  const run = (given: unknown): Promise<{ id: string }> => afterOthers(intents, () => makeAnswers(actor, given));
  return holdBack(actor, { operation: 'answers', input, run });
}

async function makeAnswers(actor: Actor, input: unknown): Promise<{ id: string }> {
  const prepared = await prepareAnswers(actor, input);
  return withNumber(prepared.parts[0]!.acts[0]!, prepared.isWritten, (number) =>
    store(actor, { ...prepared, parts: prepared.parts.map((part) => ({ ...part, acts: part.acts.map(number) })) }),
  );
}

async function store(actor: Actor, prepared: PreparedAnswers): Promise<{ id: string }> {
  const parts = await sealParts(actor.name, prepared.parts, prepared.attachments);
  const references = parts.map(({ request }) => request.reference);
  await storeParts(actor.name, parts, {
    queue: prepared.isWritten ? await attachLetter(actor, prepared, parts) : undefined,
    sum: { agreed: countOf(parts, 'agree'), refused: countOf(parts, 'object'), references },
  });
  return { id: prepared.id };
}

/** The chain links over an act's letters, so only the last act on each request can keep a letter that prints its hash. */
async function attachLetter(
  actor: Actor,
  { id, paragraph, attachments }: PreparedAnswers,
  parts: SealedPart[],
): Promise<((tx: Transaction) => Promise<string>) | undefined> {
  const marks = parts.map(({ request: { reference }, sealed }) => {
    const { act, hash } = sealed.at(-1)!.entry;
    return { reference, number: act.number, hash };
  });
  const said = parts.flatMap((part) => part.said);
  const letter = await writeAnswers(said, { authorName: actor.name, paragraph, attachments }, marks);
  for (const part of parts)
    for (const [index, { before, act }] of part.said.entries())
      letter.files.push(await exchangeFileOf(before, act, part.sealed[index]!.entry.hash));
  const kept = { ...letter, files: letter.files.map(describeFile) };
  for (const { sealed } of parts) sealed.at(-1)!.entry.letters = [kept];
  const { caseId, entry, files, written } = parts[0]!.sealed.at(-1)!;
  files.push(...letter.files);
  written.push(letter);
  if (!isMailed(entry.act)) return undefined;
  const { subject, text, html } = letter;
  return (tx) =>
    queueMail(tx, {
      ...{ kind: 'letter', party: actor.party, toParty: otherParty(actor.party), caseId, actNumber: entry.act.number },
      ...{ inLetter: id, subject, text, html, enclosures: [...kept.files, ...entry.attachments] },
      basis: basisOf(said.map(({ before, act }) => ({ reference: before.reference, act: act.number }))),
    });
}

export interface AnswersPreview {
  /** `withLimits` and `withConditions` are among the agreed. `unanswered`: those of these requests that still await one. */
  counts: Record<'agreed' | 'withLimits' | 'withConditions' | 'refused' | 'unanswered', number>;
  /** What the record will remark on a row. */
  flags: (Pick<Flag, 'kind' | 'code'> & { reference: string; id: string })[];
  /** Only a hosted Party's letter of today is written. */
  letter?: NewLetter;
  mailed: boolean;
}

/** What `recordAnswers` would do and write, with nothing stored. */
export async function previewAnswers(actor: Actor, input: unknown): Promise<AnswersPreview> {
  const { parts, isWritten, paragraph, attachments } = await prepareAnswers(actor, input);
  const flags: AnswersPreview['flags'][] = [];
  let unanswered = 0;
  for (const { request, acts } of parts) {
    const { reference } = request;
    const after = currentState(withActs(fileSeenBy(actor, request), acts), now());
    const named = new Set(acts.flatMap(({ assignments }) => assignments));
    unanswered += after.assignments.filter(
      ({ id, round, outcome }) => round && !round.closedOn && !outcome && !named.has(id),
    ).length;
    const raised = after.acts.flatMap((act) => (act.number >= acts[0]!.number ? act.flags : []));
    for (const { kind, code, assignments } of raised)
      flags.push(assignments.map((id) => ({ reference, id, kind, code })));
  }
  const agreed = parts.flatMap(({ acts }) =>
    acts.flatMap((act) => (act.type === 'agree' ? act.assignments.map((id) => saidOf(act, id)) : [])),
  );
  const counts = {
    agreed: agreed.length,
    withLimits: agreed.filter(({ limits }) => limits).length,
    withConditions: agreed.filter(({ conditions }) => conditions).length,
    refused: countOf(parts, 'object'),
    unanswered,
  };
  if (!isWritten) return { counts, flags: flags.flat(), mailed: false };
  const said = [];
  for (const part of parts) said.push(...(await checkPart(part)));
  const letter = await writeAnswers(said, { authorName: actor.name, paragraph, attachments });
  return { counts, flags: flags.flat(), letter, mailed: isMailed(said[0]!.act) };
}
