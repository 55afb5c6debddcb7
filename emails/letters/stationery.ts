import type { Block, Correspondent, Document } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';

/** What a Party has set for its letters, in one language. */
export interface Stationery {
  letterhead?: Correspondent;
  signatoryName?: string;
  signatoryTitle?: string;
  /** Its letters take a registry number when they are sent. */
  isNumbered?: boolean;
}

export interface Signing {
  approvedBy?: string;
  isSealed?: boolean;
}

type Signature = Extract<Block, { type: 'signature' }>;

function signatureOf(block: Signature, given: Stationery & Signing, { t }: Words): Signature {
  const { signatoryName, signatoryTitle, approvedBy, letterhead } = given;
  const isSealed = given.isSealed && !block.isOnPaper;
  const { author, signed } = block;
  const signatory = signed && signatoryName;
  const onBehalfOf = (sender: string): string => t('letter.onBehalf', { sender });
  const usual = letterhead?.party && onBehalfOf(t(`administration.${letterhead.party}`));
  const lines = block.lines.map((line) => (letterhead && line === usual ? onBehalfOf(letterhead.name) : line));
  const onBehalf = lines.filter((line) => line !== author);
  const notes = [
    isSealed && t('letterhead.sealed'),
    author && (signatory || approvedBy) && t('letterhead.preparedBy', { name: author }),
    approvedBy && !block.hidesStaff && t('letterhead.approvedBy', { name: approvedBy }),
  ];
  return {
    ...block,
    lines: signatory ? [signatory, ...(signatoryTitle ? [signatoryTitle] : []), ...onBehalf] : lines,
    notes: notes.flatMap((note) => note || []),
    signed: signed && !isSealed,
  };
}

/** A letter as worded, on its Party's letterhead and over its signatory's name. */
export function onStationery(document: Document, given: Stationery & Signing, words: Words): Document {
  const { t } = words;
  const { references = [], letterhead, blocks } = document;
  const label = t('letter.ourReference');
  const isNumbered = references.some((fact) => [label, t('interference.form.letter')].includes(fact.label));
  return {
    ...document,
    letterhead: given.letterhead ?? letterhead,
    references:
      given.isNumbered && !isNumbered ? [...references, { label, value: t('letterhead.numberToCome') }] : references,
    blocks: blocks.map((block) => (block.type === 'signature' ? signatureOf(block, given, words) : block)),
  };
}

const isHash = (block: Block): boolean => block.type === 'paragraph' && !!block.isHash;

/** An act has its hash only once it is stored, so a letter that is read or signed beforehand prints none. */
export function withoutHashes(document: Document): Document {
  return { ...document, footer: undefined, blocks: document.blocks.filter((block) => !isHash(block)) };
}

/** What goes with a letter that was signed outside, and may have been reworded there: our annexes, and the hash. */
export function besideSigned(document: Document, fileName: string, { t }: Words): Document {
  const { annexes = [], blocks } = document;
  const say = (text: string): Block => ({ type: 'paragraph', text });
  const listed: Block[] = [
    say(t('letterhead.annexesFollow')),
    { type: 'list', items: annexes.map(({ title }) => title) },
  ];
  return {
    ...document,
    blocks: [
      say(t('letterhead.signedIs', { fileName })),
      ...(annexes.length > 0 ? listed : []),
      ...blocks.filter(isHash),
    ],
  };
}
