import { letterDocument } from '@/emails/preliminary/letter';
import type { WrittenCase } from '@/emails/preliminary/passages';
import { bothAdministrations, letterWords } from '../../installation/contacts';
import type { NewLetter } from '../../ledger/append';
import { renderLetter } from '../../ledger/letter';
import type { Draft } from './append-act';

/** The letter that tells the other Party of a step. */
export async function letterOf(
  found: WrittenCase,
  { act }: Pick<Draft, 'act'>,
  hash?: string,
  added?: string[],
): Promise<NewLetter> {
  const words = await letterWords(act.party);
  const document = letterDocument(words, found, act, await bothAdministrations());
  // The annexes can run to thousands of rows, so they travel in the PDF alone.
  return renderLetter({ reference: found.reference, act, hash, document, added, inMail: { annexes: [] } }, words);
}
