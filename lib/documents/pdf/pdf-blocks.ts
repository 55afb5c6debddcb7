import { isWebAddress, type Block } from './document';
import { drawDrawing } from './pdf-drawing';
import { drawFacts, drawTable } from './pdf-table';
import { GAP, lineHeight, STYLES, type Sheet } from './sheet';

const INDENT = 14;
const ROOM_TO_SIGN = 30;
/** Enough for a heading and the start of what it heads. */
const ROOM_FOR_HEADING = 80;

export function drawBlocks(sheet: Sheet, blocks: Block[]): void {
  blocks.forEach((block, index) => {
    const next = blocks[index + 1];
    // A signature alone on its page could be put under any text.
    if (block.type === 'paragraph' && next?.type === 'signature') {
      sheet.need(
        heightOf(sheet, [block.text, next.closing, ...next.lines, ...(next.notes ?? [])]) + ROOM_TO_SIGN + 3 * GAP,
      );
    }
    if (block.type === 'paragraph' && (next?.type === 'table' || next?.type === 'quotation'))
      sheet.need(ROOM_FOR_HEADING);
    drawBlock(sheet, block);
  });
}

function heightOf(sheet: Sheet, texts: string[]): number {
  return sheet.wrap(texts.join('\n'), STYLES.body).length * lineHeight(STYLES.body);
}

function drawBlock(sheet: Sheet, block: Block): void {
  switch (block.type) {
    case 'table':
      return drawTable(sheet, block);
    case 'facts':
      return drawFacts(sheet, block.facts);
    case 'drawing':
      return drawDrawing(sheet, block);
    case 'heading':
      sheet.y += GAP / 2;
      sheet.need(ROOM_FOR_HEADING);
      sheet.write(block.text, STYLES.strong);
      sheet.y -= GAP / 2;
      break;
    case 'paragraph':
      sheet.write(block.text, STYLES[block.style ?? 'body']);
      break;
    case 'quotation': {
      const style = block.fixedWidth ? STYLES.fixed : STYLES.body;
      sheet.write(block.text, style, INDENT, () =>
        sheet.pdf.rect(sheet.left + 3, sheet.y - 1, 1, lineHeight(style)).fill(),
      );
      break;
    }
    case 'list':
      for (const item of block.items) {
        sheet.write(item, STYLES.body, INDENT, (line) => {
          if (line === 0) sheet.put('•', STYLES.body, sheet.left + 2, sheet.y);
        });
      }
      break;
    case 'link':
      sheet.write(block.text, STYLES.strong);
      sheet.write(block.url, STYLES.small, 0, () => {
        if (isWebAddress(block.url))
          sheet.pdf.link(sheet.left, sheet.y, sheet.width, lineHeight(STYLES.small), block.url);
      });
      break;
    case 'signature':
      sheet.need(heightOf(sheet, [block.closing, ...block.lines, ...(block.notes ?? [])]) + ROOM_TO_SIGN + GAP);
      sheet.write(block.closing, STYLES.body);
      if (block.signed) {
        sheet.y += ROOM_TO_SIGN;
        sheet.rule(0.5, sheet.width * 0.4);
      }
      sheet.y += GAP / 2;
      sheet.write(block.lines.join('\n'), STYLES.body);
      if (block.notes?.length) {
        sheet.y += GAP;
        sheet.write(block.notes.join('\n'), STYLES.small);
      }
      break;
  }
  sheet.y += GAP;
}
