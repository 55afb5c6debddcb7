import type { ComposedLetter, DraftLetter } from '@/emails/letters';
import { printDraft } from '@/emails/letters/print';
import { besideSigned, onStationery, withoutHashes } from '@/emails/letters/stationery';
import type { Party } from '@/lib/arrangement/party';
import type { Block, Document } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';
import type { Entry } from '@/lib/record/entry';
import { stationeryOf } from '../installation/letterhead';
import { now } from '../platform/clock';
import { sealPdf } from '../seal/seal-pdf';
import { sealOf } from '../seal/stored-seal';
import type { NewLetter } from './append';
import { releaseInHand } from './release';

interface Written {
  /** A new case has none yet in a preview. */
  reference?: string;
  act: Entry;
  /** Absent in a preview. */
  hash?: string;
  document: Document;
  /** Where the mail's text differs from the PDF. */
  inMail?: DraftLetter['inMail'];
  /** Paragraphs that come last before the signature. */
  added?: string[];
}

/** An act's letter as mail and PDF, with the hash by which its addressee can test a dossier. */
export async function renderLetter(
  { reference, act, hash, inMail, added = [], ...written }: Written,
  words: Words,
): Promise<NewLetter> {
  const { number, type } = act;
  const footer = hash && reference && words.t('letter.footer', { reference, number, hash });
  const blocks = written.document.blocks.flatMap((block): Block[] =>
    block.type === 'signature' ? [...added.map((text): Block => ({ type: 'paragraph', text })), block] : [block],
  );
  const stamp = written.document.stamp ?? (hash ? undefined : words.t('letter.notSent'));
  const document = { ...written.document, stamp, blocks, footer: footer ?? written.document.footer };
  const name = [reference, number, type, !hash && 'preview'].filter(Boolean).join('-');
  return printLetter({ kind: type, name, document, inMail }, words);
}

/** Every letter of every kind of case becomes its mail and its PDF here, on its Party's letterhead. */
export async function printLetter<Kind extends string>(
  draft: DraftLetter<Kind>,
  words: Words,
): Promise<ComposedLetter<Kind>> {
  const { letterhead: { party } = {}, stamp } = draft.document;
  // The record of a letter that came is on nobody's letterhead.
  if (!party) return printDraft(draft, words, now());
  const { approvedBy, isTrial, ...release } = releaseInHand() ?? {};
  // A covering fax is a letter of its own, for the officer to sign.
  const signed = draft.kind === 'cover-fax' ? undefined : release.signed;
  const stationery = await stationeryOf(party, words);
  const isNumbered = stationery.isNumbered && (!!stamp || isTrial);
  const print = async (isSealed: boolean): Promise<ComposedLetter<Kind>> => {
    const headed = onStationery(draft.document, { ...stationery, isNumbered, approvedBy, isSealed }, words);
    const document = isTrial ? withoutHashes(headed) : headed;
    const ours = signed
      ? { name: `${draft.name}-annexes`, document: besideSigned(document, signed.name, words) }
      : { document };
    return { ...(await printDraft({ ...draft, ...ours }, words, now())), document };
  };
  // Only a letter that really goes is sealed, and it says so only if sealing worked.
  const sealed = !stamp && !isTrial && (await sealOf(party)) && (await withSeal(party, await print(true)));
  const letter = sealed || (await print(false));
  if (signed) letter.files.unshift({ ...signed, content: Buffer.from(signed.content) });
  // Not enumerable, so that no copy of the letter into the record or to a browser takes it along.
  return Object.defineProperty(letter, 'document', { enumerable: false });
}

async function withSeal<Letter extends ComposedLetter<string>>(
  party: Party,
  letter: Letter,
): Promise<Letter | undefined> {
  const pdf = letter.files[0]!;
  const content = await sealPdf(party, pdf.content);
  return content === pdf.content ? undefined : { ...letter, files: letter.files.with(0, { ...pdf, content }) };
}
