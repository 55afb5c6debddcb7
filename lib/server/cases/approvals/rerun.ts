import { findActor, type Actor } from '../../accounts/actor';
import { readBlob } from '../../files/blobs';
import { recordAnswers } from '../answers/record-answers';
import { fileReport } from '../interference/file-report';
import { recordReportStep } from '../interference/record-step';
import { writeLetter } from '../letter-book/write-letter';
import { writeAnew } from '../letters/write-anew';
import { answerPreliminary } from '../preliminary/answer';
import { recordAct } from '../requests/record-act';
import type { Operation, StoredWaiting } from './stored';

const RUN: Record<Operation, (actor: Actor, target: string, input: unknown) => Promise<unknown>> = {
  act: recordAct,
  answers: (actor, _, input) => recordAnswers(actor, input),
  letter: writeLetter,
  preliminary: answerPreliminary,
  report: (actor, _, input) => fileReport(actor, input),
  'report-step': recordReportStep,
  anew: writeAnew,
};

/** Calls a waiting letter's operation with its input and attachments, as its author unless `as` is given. */
export async function rerun(waiting: StoredWaiting, changes: object = {}, as?: Actor): Promise<unknown> {
  const { operation, target, input, authorId } = waiting;
  const attachments = [];
  for (const { name, contentType, sha256 } of waiting.attachments)
    attachments.push({ name, contentType, base64: (await readBlob(sha256)).toString('base64') });
  const author = as ?? (await findActor({ id: authorId }));
  if (!author) throw new Error('A letter was run without its author.');
  return RUN[operation](author, target, { ...input, attachments, ...changes });
}
