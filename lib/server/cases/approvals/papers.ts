import { renderDocx } from '@/lib/documents/docx/render-docx';
import { Refusal } from '@/lib/i18n/problem';
import type { KeptLetter } from '@/lib/record/chain';
import { db } from '../../database/client';
import { toJson } from '../../database/json';
import { storeFiles } from '../../files/blobs';
import { letterWords } from '../../installation/contacts';
import { lockCase, type NewLetter } from '../../ledger/append';
import { numberFor } from '../../ledger/numbers';
import { todayIn } from '../../platform/clock';
import { peek, withoutEmpty } from '../../platform/input';
import { nextReference } from '../../platform/references';
import { lockRequests } from '../answers/stored';
import { attempt, undoAndMeasure } from './attempt';
import { areAlike } from './effects';
import { changeWaiting, type StoredWaiting } from './stored';

const DOCX = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';

/** An exchange file is left out: it would tell of an act that has not been made. */
export async function storeShown(letters: NewLetter[]): Promise<KeptLetter[]> {
  const kept = [];
  for (const { kind, subject, text, html, files } of letters) {
    const shown = files.filter(({ contentType }) => contentType !== 'application/json');
    kept.push({ kind, subject, text, html, files: await storeFiles(db(), shown) });
  }
  return kept;
}

/** Reserves what the letter prints, and keeps it in the form in which it is signed. `run` is its operation. */
export async function storeFinal(waiting: StoredWaiting, run: () => Promise<unknown>): Promise<StoredWaiting> {
  const { party, operation, input, caseIds, approvedBy } = waiting;
  // Every other act takes its case before its number.
  await lockRequests(db(), caseIds);
  for (const id of caseIds) await lockCase(db(), id);
  // A letter that is written anew keeps its act's number.
  const isNumbered = operation === 'anew' || peek(withoutEmpty(input), 'letter') !== undefined;
  const number = waiting.number ?? (isNumbered ? undefined : await numberFor(db(), party));
  const reference = waiting.reference ?? (operation === 'report' ? await nextReference(db(), party, 'HI-') : undefined);

  const tried = await attempt({ isTrial: true, number, reference, approvedBy: approvedBy ?? undefined }, run);
  const { effects } = await undoAndMeasure(tried);
  const [letter] = tried.letters;
  if (!letter || !areAlike(effects, waiting.effects)) throw new Refusal('conflict', { code: 'approval-case-changed' });
  const pdf = letter.files[0]!;
  const content = await renderDocx(letter.document!, await letterWords(party));
  const docx = { name: pdf.name.replace(/\.pdf$/, '.docx'), contentType: DOCX, content };
  return changeWaiting(db(), waiting, {
    ...{ state: 'signature', number, reference, printedOn: todayIn(party) },
    letters: toJson(await storeShown(tried.letters)),
    finalFiles: await storeFiles(db(), [pdf, docx]),
  });
}
