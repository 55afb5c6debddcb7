import { Document as WordDocument, Footer, Header, ImageRun, Packer, PageNumber, Paragraph, TextRun } from 'docx';
import type { Words } from '@/lib/i18n/words';
import type { Correspondent, Document } from '../pdf/document';
import { printedSize } from '../pdf/emblem';
import { GAP, STYLES } from '../pdf/sheet';
import { printable } from '../pdf/wrap';
import { cellOf, grid, paragraph, partsOf, TEXT_WIDTH_PT, twips, type Part } from './docx-blocks';

const PIXELS_PER_POINT = 96 / 72;
const CENTRED = { alignment: 'center' } as const;

function emblemOf(data: Uint8Array): Paragraph {
  const { width, height } = printedSize(data);
  const transformation = { width: width * PIXELS_PER_POINT, height: height * PIXELS_PER_POINT };
  const children = [new ImageRun({ type: 'png', data, transformation })];
  return new Paragraph({ ...CENTRED, spacing: { after: twips(GAP) }, children });
}

function headOf({ emblem, name, lines }: Correspondent): Part[] {
  return [
    ...(emblem ? [emblemOf(emblem)] : []),
    paragraph(name, STYLES.title, { ...CENTRED, spacing: { after: twips(2) } }),
    paragraph(lines.join('  ·  '), STYLES.small, {
      ...{ ...CENTRED, spacing: { after: twips(2 * GAP) } },
      border: { bottom: { style: 'single', size: 8, space: GAP } },
    }),
  ];
}

/** The addressee, and beside it the references. */
function addressOf({ addressee, references = [] }: Document): Part[] {
  const left = addressee
    ? [...cellOf(addressee.name, STYLES.strong), ...cellOf(addressee.lines.join('\n'), STYLES.small)]
    : [];
  const rows = references.map(({ label, value }) => [cellOf(label, STYLES.small), cellOf(value, STYLES.smallStrong)]);
  const right = rows.length > 0 ? [grid(rows, [90, 120])] : [];
  return [grid([[left, right]], [TEXT_WIDTH_PT * 0.53, TEXT_WIDTH_PT * 0.47]), paragraph('')];
}

export function packLetter(document: Document, words: Words): Promise<Buffer> {
  const { title, letterhead, stamp, footer, blocks } = document;
  const page = new Paragraph({
    alignment: 'right',
    children: [new TextRun({ size: 16, children: [PageNumber.CURRENT] })],
  });
  const file = new WordDocument({
    title: printable(title),
    creator: printable(letterhead?.name ?? 'Borderband'),
    styles: { default: { document: { run: { font: 'Arial', size: 20, language: { value: words.locale } } } } },
    sections: [
      {
        properties: { page: { margin: { top: twips(50), bottom: twips(66), left: twips(62), right: twips(62) } } },
        headers: stamp ? { default: new Header({ children: [paragraph(stamp, STYLES.strong, CENTRED)] }) } : undefined,
        footers: { default: new Footer({ children: [...(footer ? cellOf(footer, STYLES.footer) : []), page] }) },
        children: [
          ...(letterhead ? headOf(letterhead) : []),
          ...addressOf(document),
          paragraph(title, STYLES.title, { keepNext: true }),
          ...blocks.flatMap(partsOf),
        ],
      },
    ],
  });
  return Packer.toBuffer(file);
}
