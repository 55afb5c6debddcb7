import { letterDocument } from '@/emails/preliminary/letter';
import type { WrittenCase } from '@/emails/preliminary/passages';
import { bothAdministrations, letterWords } from '../../installation/contacts';
import type { NewLetter } from '../../ledger/append';
import { renderLetter } from '../../ledger/letter';
import type { Draft } from './append-act';
import { preliminaryFileOf } from '../exchange/outgoing-case';
import type { OpenedCase } from './stored-case';

/** The letter that tells the other Party of a step. With no `hash` it is a preview, and has no exchange file. */
export async function letterOf(
  found: WrittenCase & OpenedCase,
  { act }: Pick<Draft, 'act'>,
  hash?: string,
  added?: string[],
): Promise<NewLetter> {
  const words = await letterWords(act.party);
  const document = letterDocument(words, found, act, await bothAdministrations());
  // The annexes can run to thousands of rows, so they travel in the PDF alone.
  const letter = await renderLetter(
    { reference: found.reference, act, hash, document, added, inMail: { annexes: [] } },
    words,
  );
  if (hash) letter.files.push(await preliminaryFileOf(found, act, hash));
  return letter;
}
