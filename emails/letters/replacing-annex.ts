import { changeBlocks } from '@/lib/documents/change';
import type { Annex, Block } from '@/lib/documents/pdf/document';
import type { Occasion } from './occasion';

/** For stations that change an entry of the register: the sentence that says so, and the annex that will bear `number`. */
export function replacing({ replacing = [], words }: Occasion, number: number): { blocks: Block[]; annexes: Annex[] } {
  if (replacing.length === 0) return { blocks: [], annexes: [] };
  const text = words.t('answerLetter.replacing.lead', { count: replacing.length, number });
  const blocks = replacing.flatMap((change) => changeBlocks(change, words));
  return {
    blocks: [{ type: 'paragraph', text }],
    annexes: [{ title: words.t('answerLetter.replacing.title'), blocks }],
  };
}
