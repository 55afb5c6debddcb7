import { buffer } from 'node:stream/consumers';
import type { Words } from '@/lib/i18n/words';
import type { Document } from './document';
import { printedSize } from './emblem';
import { fonts } from './fonts';
import { drawBlocks } from './pdf-blocks';
import { GAP, lineHeight, Sheet, STYLES, type Style } from './sheet';

/** A4, black on white, so that it survives a fax. The same document and time give the same bytes. */
export async function renderPdf(document: Document, words: Words, createdAt: Date): Promise<Buffer> {
  const { default: PdfDocument } = await import('pdfkit');
  const pdf = new PdfDocument({
    autoFirstPage: false,
    bufferPages: true,
    // No default font: each line names its own.
    font: '',
    lang: words.locale,
    displayTitle: true,
    info: {
      Title: document.title,
      Author: document.letterhead?.name ?? '',
      Creator: 'Borderband',
      CreationDate: createdAt,
    },
  });
  // PDFKit takes a parsed font too, though its types do not say so.
  for (const [face, font] of Object.entries(await fonts())) pdf.registerFont(face, font as Buffer);

  const sheet = new Sheet(pdf);
  sheet.newPage(false);
  drawHead(sheet, document);
  for (const [index, { title, landscape, blocks }] of [
    { ...document, landscape: false },
    ...(document.annexes ?? []),
  ].entries()) {
    if (index > 0) sheet.newPage(landscape ?? false);
    sheet.write(title, STYLES.title);
    sheet.y += GAP;
    drawBlocks(sheet, blocks);
  }
  drawMargins(sheet, document, words);
  pdf.end();
  return buffer(pdf);
}

function drawHead(sheet: Sheet, { letterhead, addressee, references = [] }: Document): void {
  if (letterhead?.emblem) {
    const size = printedSize(letterhead.emblem);
    sheet.pdf.image(Buffer.from(letterhead.emblem), sheet.left + (sheet.width - size.width) / 2, sheet.y - GAP, size);
    sheet.y += size.height;
  }
  if (letterhead) {
    sheet.centre(letterhead.name, STYLES.title);
    sheet.y += 2;
    if (letterhead.lines.length > 0) sheet.centre(letterhead.lines.join('  ·  '), STYLES.small);
    sheet.y += GAP;
    sheet.rule(0.9);
    sheet.y += 2 * GAP;
  }
  const top = sheet.y;
  const column = (texts: string[], style: Style, x: number, width: number, y: number): number =>
    texts
      .flatMap((text) => sheet.wrap(text, style, width))
      .reduce((at, line) => (sheet.put(line, style, x, at), at + lineHeight(style)), y);

  if (addressee) {
    const below = column([addressee.name], STYLES.strong, sheet.left, sheet.width * 0.46, top);
    sheet.y = column(addressee.lines, STYLES.small, sheet.left, sheet.width * 0.46, below + 2);
  }
  const x = sheet.left + (addressee ? sheet.width * 0.53 : 0);
  const labelWidth = Math.min(
    110,
    Math.max(0, ...references.map(({ label }) => sheet.measure(label, STYLES.small))) + 1,
  );
  const valueX = x + labelWidth + GAP;
  let y = top + 1;
  for (const { label, value } of references) {
    const belowLabel = column([label], STYLES.small, x, labelWidth, y);
    y = Math.max(belowLabel, column([value], STYLES.smallStrong, valueX, sheet.left + sheet.width - valueX, y)) + 1;
  }
  if (addressee || references.length > 0) sheet.y = Math.max(sheet.y, y) + 2 * GAP;
}

/** Last of all, when the number of pages is known. */
function drawMargins(sheet: Sheet, { stamp, footer = '' }: Document, words: Words): void {
  const { count } = sheet.pdf.bufferedPageRange();
  for (let index = 0; index < count; index++) {
    sheet.pdf.switchToPage(index);
    sheet.y = 24;
    if (stamp) sheet.centre(stamp, STYLES.strong);

    sheet.y = sheet.bottom + 1.5 * GAP;
    sheet.rule(0.3);
    const number = words.t('document.page', { page: index + 1, pages: count });
    const numberWidth = sheet.measure(number, STYLES.footer);
    sheet.put(number, STYLES.footer, sheet.left + sheet.width - numberWidth, sheet.y + 4);
    sheet.wrap(footer, STYLES.footer, sheet.width - numberWidth - GAP).forEach((line, row) => {
      sheet.put(line, STYLES.footer, sheet.left, sheet.y + 4 + row * lineHeight(STYLES.footer));
    });
  }
}
