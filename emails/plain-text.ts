import { cellText, type Block, type Document, type Fact, type Table } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';

export function plainText(document: Document, words: Words): string {
  const { stamp, letterhead, addressee, references = [], title, blocks, annexes = [], footer } = document;
  const section = (heading: string, content: Block[]): string[] => [
    underline(heading, '='),
    ...content.map((block) => blockText(block, words)),
  ];
  const parts = [
    stamp,
    letterhead && [letterhead.name, ...letterhead.lines].join('\n'),
    addressee && [words.t('document.to', { name: addressee.name }), ...addressee.lines].join('\n'),
    factsText(references, words),
    ...section(title, blocks),
    ...annexes.flatMap((annex) => section(annex.title, annex.blocks)),
    footer && `-- \n${footer}`,
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

function underline(text: string, character: string): string {
  return `${text}\n${character.repeat(Math.min(text.length, 72))}`;
}

function blockText(block: Block, words: Words): string {
  switch (block.type) {
    case 'heading':
      return underline(block.text, '-');
    case 'paragraph':
      return block.text;
    case 'quotation':
      return block.text.replace(/^/gm, '    ');
    case 'facts':
      return factsText(block.facts, words);
    case 'list':
      return block.items.map((item) => `- ${item}`).join('\n');
    case 'link':
      return `${block.text}\n${block.url}`;
    case 'signature':
      return [block.closing, '', ...block.lines, ...(block.notes ?? [])].join('\n');
    case 'table':
      return tableText(block, words);
    case 'drawing':
      return block.description;
  }
}

function factsText(facts: Fact[], words: Words): string {
  return facts
    .map(({ label, value }) => words.t('document.fact', { label, value: value.replaceAll('\n', '\n    ') }))
    .join('\n');
}

/** Row by row, each value under its heading: columns fall apart in a mail program's proportional font. */
function tableText({ columns, rows }: Table, words: Words): string {
  const rowFacts = rows.map((row) =>
    columns
      .map(({ heading }, index) => ({ label: heading, value: cellText(row[index] ?? '') }))
      .filter(({ value }) => value),
  );
  return rowFacts.map((facts) => factsText(facts, words)).join('\n\n');
}
