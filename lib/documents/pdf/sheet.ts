import type { Face } from './fonts';
import { wrap } from './wrap';

export interface Style {
  face: Face;
  size: number;
}

export const STYLES = {
  body: { face: 'regular', size: 10 },
  strong: { face: 'bold', size: 10 },
  small: { face: 'regular', size: 8.5 },
  smallStrong: { face: 'bold', size: 8.5 },
  fixed: { face: 'fixed', size: 8.5 },
  title: { face: 'bold', size: 12 },
  footer: { face: 'regular', size: 8 },
} satisfies Record<string, Style>;

/** Lengths are in points. */
export const GAP = 7;
const MARGIN = { top: 50, bottom: 66, portrait: 62, landscape: 40 };

export function lineHeight(style: Style): number {
  return style.size * 1.32;
}

/** A4 pages filled from the top down. It breaks lines and pages itself, so that a table's row can span pages. */
export class Sheet {
  y = MARGIN.top;
  private readonly widths: Record<Face, Map<string, number>> = {
    regular: new Map(),
    bold: new Map(),
    fixed: new Map(),
  };

  constructor(readonly pdf: PDFKit.PDFDocument) {}

  get left(): number {
    return this.pdf.page.layout === 'landscape' ? MARGIN.landscape : MARGIN.portrait;
  }

  get width(): number {
    return this.pdf.page.width - 2 * this.left;
  }

  get bottom(): number {
    return this.pdf.page.height - MARGIN.bottom;
  }

  /** The room on an empty page. */
  get height(): number {
    return this.bottom - MARGIN.top;
  }

  newPage(landscape: boolean = this.pdf.page.layout === 'landscape'): void {
    this.pdf.addPage({ size: 'A4', layout: landscape ? 'landscape' : 'portrait', margin: 0 });
    this.y = MARGIN.top;
  }

  /** Turns the page unless this much room is left on it. */
  need(height: number): void {
    if (this.y + height > this.bottom && this.y > MARGIN.top) this.newPage();
  }

  measure(text: string, { face, size }: Style): number {
    const width = this.widths[face].get(text) ?? this.pdf.font(face).fontSize(1).widthOfString(text);
    this.widths[face].set(text, width);
    return width * size;
  }

  wrap(text: string, style: Style, width: number = this.width): string[] {
    return wrap(text, width, (piece) => this.measure(piece, style));
  }

  put(line: string, style: Style, x: number, y: number): void {
    if (line) this.pdf.font(style.face).fontSize(style.size).text(line, x, y, { lineBreak: false });
  }

  /** Running text, over as many pages as it takes. `beside` draws in the margin of each line. */
  write(text: string, style: Style, indent = 0, beside?: (index: number) => void): void {
    const lines = this.wrap(text, style, this.width - indent);
    this.need(Math.min(lines.length, 3) * lineHeight(style));
    lines.forEach((line, index) => {
      this.need(lineHeight(style));
      beside?.(index);
      this.put(line, style, this.left + indent, this.y);
      this.y += lineHeight(style);
    });
  }

  centre(text: string, style: Style): void {
    for (const line of this.wrap(text, style)) {
      this.put(line, style, this.left + (this.width - this.measure(line, style)) / 2, this.y);
      this.y += lineHeight(style);
    }
  }

  rule(thickness: number, width: number = this.width): void {
    this.pdf
      .moveTo(this.left, this.y)
      .lineTo(this.left + width, this.y)
      .lineWidth(thickness)
      .stroke();
  }
}
