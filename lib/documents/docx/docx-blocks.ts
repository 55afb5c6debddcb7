import { Paragraph, Table, TableBorders, TableCell, TableRow, TextRun, type IParagraphOptions } from 'docx';
import { cellText, isMarked, type Block, type Fact } from '../pdf/document';
import { GAP, STYLES, type Style } from '../pdf/sheet';
import { printable } from '../pdf/wrap';

/** Word measures in twentieths of a point. */
export const twips = (points: number): number => Math.round(points * 20);
export const TEXT_WIDTH_PT = 471;
const TIGHT = { spacing: { after: twips(1) } };

export type Part = Paragraph | Table;

export function paragraph(
  text: string,
  { face, size }: Style = STYLES.body,
  options: IParagraphOptions = {},
): Paragraph {
  const look = { bold: face === 'bold', size: size * 2, font: face === 'fixed' ? 'Courier New' : undefined };
  // XML has no room for these two.
  const lines = printable(text)
    .replace(/[\ufffe\uffff]/g, '')
    .split('\n');
  const children = lines.map((line, index) => new TextRun({ ...look, text: line, break: index > 0 ? 1 : undefined }));
  return new Paragraph({ spacing: { after: twips(GAP) }, ...options, children });
}

export function grid(rows: Part[][][], widthsPt: number[], isRuled = false): Table {
  const columnWidths = widthsPt.map(twips);
  const cell = (children: Part[], index: number): TableCell =>
    new TableCell({ children, width: { type: 'dxa', size: columnWidths[index]! } });
  return new Table({
    columnWidths,
    layout: 'fixed',
    width: { type: 'dxa', size: columnWidths.reduce((sum, width) => sum + width) },
    borders: isRuled ? undefined : TableBorders.NONE,
    rows: rows.map((cells, row) => new TableRow({ children: cells.map(cell), tableHeader: isRuled && row === 0 })),
  });
}

export function cellOf(text: string, style: Style): Part[] {
  return [paragraph(text, style, TIGHT)];
}

function factsOf(facts: Fact[]): Part[] {
  const rows = facts.map(({ label, value }) => [cellOf(label, STYLES.strong), cellOf(value, STYLES.body)]);
  return rows.length > 0 ? [grid(rows, [TEXT_WIDTH_PT * 0.4, TEXT_WIDTH_PT * 0.6]), paragraph('')] : [];
}

export function partsOf(block: Block): Part[] {
  switch (block.type) {
    case 'heading':
      return [paragraph(block.text, STYLES.strong, { keepNext: true })];
    case 'paragraph':
      return [paragraph(block.text, STYLES[block.style ?? 'body'])];
    case 'quotation':
      return [
        paragraph(block.text, block.fixedWidth ? STYLES.fixed : STYLES.body, {
          indent: { left: twips(14) },
          border: { left: { style: 'single', size: 8, space: 8 } },
        }),
      ];
    case 'facts':
      return factsOf(block.facts);
    case 'list':
      return block.items.map((item) => paragraph(item, STYLES.body, { bullet: { level: 0 } }));
    case 'link':
      return [paragraph(`${block.text}\n${block.url}`)];
    case 'drawing':
      return [paragraph(block.description, STYLES.small)];
    case 'table': {
      const { columns } = block;
      const head = columns.map(({ heading }) => cellOf(heading, STYLES.smallStrong));
      const rows = block.rows.map((row) =>
        columns
          .map((_, index) => row[index] ?? '')
          .map((cell) => cellOf(cellText(cell), STYLES[isMarked(cell) ? 'smallStrong' : 'small'])),
      );
      return [
        grid(
          [head, ...rows],
          columns.map(() => TEXT_WIDTH_PT / columns.length),
          true,
        ),
        paragraph(''),
      ];
    }
    case 'signature': {
      const { closing, lines, signed, notes = [] } = block;
      const toSign = {
        border: { top: { style: 'single', size: 4, space: 3 } },
        indent: { right: twips(TEXT_WIDTH_PT / 2) },
      } as const;
      return [
        paragraph(closing, STYLES.body, { keepNext: true, spacing: { after: twips(signed ? 34 : GAP) } }),
        paragraph(lines.join('\n'), STYLES.body, { keepLines: true, ...(signed && toSign) }),
        ...(notes.length > 0 ? [paragraph(notes.join('\n'), STYLES.small)] : []),
      ];
    }
  }
}
