import type { Block, Document } from '@/lib/documents/pdf/document';
import type { Occasion } from './occasion';

const MOST_ROWS = 100;
const MOST_BLOCKS = 41;

/** The letter for a mail's body: mail programs cut long bodies short without a word, so we do it and say so. */
export function shortenForMail(document: Document, { t }: Occasion): Document {
  const note = (text: string): Block => ({ type: 'paragraph', style: 'strong', text });
  const shorten = (block: Block): Block[] => {
    if (block.type !== 'table' || block.rows.length <= MOST_ROWS) return [block];
    return [
      { ...block, rows: block.rows.slice(0, MOST_ROWS) },
      note(t('annex.moreRows', { rows: block.rows.length - MOST_ROWS })),
    ];
  };
  const annexes = document.annexes?.map(({ blocks, ...annex }) => ({
    ...annex,
    blocks: [
      ...blocks.slice(0, MOST_BLOCKS).flatMap(shorten),
      ...(blocks.length > MOST_BLOCKS ? [note(t('annex.more'))] : []),
    ],
  }));
  return { ...document, annexes };
}
