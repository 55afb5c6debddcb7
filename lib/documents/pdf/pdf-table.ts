import { cellText, isMarked, type Cell, type Fact, type Table } from './document';
import { GAP, lineHeight, STYLES, type Sheet, type Style } from './sheet';
import { printable } from './wrap';

const PADDING = { x: 3.5, y: 3 };
/** A longer word is cut rather than allowed to squeeze the other columns. */
const WIDEST_WORD = 110;

export interface LaidCell {
  lines: string[];
  style: Style;
  x: number;
  /** Where its lines end, if they are set to the right. */
  right?: number;
}

export function drawTable(sheet: Sheet, table: Table): void {
  const headings = table.columns.map(({ heading }) => heading);
  const { widths, size } = fitColumns(sheet, table);
  const lay = (cells: Cell[], bold: boolean): LaidCell[] => {
    let edge = sheet.left;
    return widths.map((width, index) => {
      const cell = cells[index] ?? '';
      const style: Style = { face: bold || isMarked(cell) ? 'bold' : 'regular', size };
      const x = edge + PADDING.x;
      edge += width;
      const right = table.columns[index]?.align === 'right' ? edge - PADDING.x : undefined;
      return { lines: sheet.wrap(cellText(cell), style, width - 2 * PADDING.x + 0.01), style, x, right };
    });
  };
  const header = lay(headings, true);
  const drawHeader = (): void => {
    sheet.rule(0.9);
    drawRow(sheet, header, PADDING.y);
    sheet.rule(0.9);
  };

  sheet.need(heightOf(header) + Math.min(heightOf(lay(table.rows[0] ?? [], false)), sheet.height / 3) + 4 * PADDING.y);
  drawHeader();
  for (const row of table.rows) {
    drawRow(sheet, lay(row, false), PADDING.y, drawHeader);
    sheet.rule(0.3);
  }
  sheet.y += 1.5 * GAP;
}

export function drawFacts(sheet: Sheet, facts: Fact[]): void {
  const widest = facts.reduce((most, { label }) => Math.max(most, sheet.measure(label, STYLES.strong)), 0);
  const labelWidth = Math.min(widest + 1, sheet.width * 0.4);
  const indent = labelWidth + 2 * GAP;
  for (const { label, value } of facts) {
    const cells = [
      { lines: sheet.wrap(label, STYLES.strong, labelWidth), style: STYLES.strong, x: sheet.left },
      { lines: sheet.wrap(value, STYLES.body, sheet.width - indent), style: STYLES.body, x: sheet.left + indent },
    ];
    drawRow(sheet, cells, 1);
  }
  sheet.y += GAP;
}

/** Cells side by side. A row stays on one page, unless it is so tall that this would leave a large gap. */
export function drawRow(sheet: Sheet, cells: LaidCell[], padding: number, onNewPage?: () => void): void {
  const step = Math.max(...cells.map(({ style }) => lineHeight(style)));
  const count = Math.max(...cells.map(({ lines }) => lines.length));
  const reserve = (height: number): void => {
    if (sheet.y + height > sheet.bottom) {
      sheet.newPage();
      onNewPage?.();
    }
  };
  reserve(Math.min(count * step, sheet.height / 3) + 2 * padding);
  sheet.y += padding;
  for (let index = 0; index < count; index++) {
    reserve(step);
    for (const { lines, style, x, right } of cells) {
      const line = lines[index] ?? '';
      sheet.put(line, style, right === undefined ? x : right - sheet.measure(line, style), sheet.y);
    }
    sheet.y += step;
  }
  sheet.y += padding;
}

function heightOf(cells: LaidCell[]): number {
  return Math.max(0, ...cells.map(({ lines, style }) => lines.length * lineHeight(style)));
}

/** As a browser does: each column gets its longest word, and what is left goes to those with more to say. */
function fitColumns(sheet: Sheet, { columns, rows }: Table): { widths: number[]; size: number } {
  const needs = columns.map(({ heading }, index) => {
    let least = 0;
    let most = 0;
    const fit = (text: string, style: Style, inOneLine: boolean): void => {
      for (const line of printable(text).split('\n')) {
        const words = line.split(' ').map((word) => sheet.measure(word, style));
        const whole = words.reduce((sum, word) => sum + word, (words.length - 1) * sheet.measure(' ', style));
        least = words.reduce((widest, word) => Math.max(widest, Math.min(word, WIDEST_WORD)), least);
        most = Math.max(most, least, inOneLine ? Math.min(whole, sheet.width) : 0);
      }
    };
    fit(heading, STYLES.smallStrong, columns.length < 7);
    for (const { [index]: cell = '' } of rows)
      fit(cellText(cell), isMarked(cell) ? STYLES.smallStrong : STYLES.small, true);
    return { least, most };
  });
  const room = sheet.width - columns.length * 2 * PADDING.x;
  const least = needs.reduce((sum, need) => sum + need.least, 0);
  const most = needs.reduce((sum, need) => sum + need.most, 0);
  const share = (need: { least: number; most: number }): number => {
    if (least >= room) return (need.least * room) / least;
    if (most <= room) return need.most + (room - most) / columns.length;
    return need.least + ((need.most - need.least) * (room - least)) / (most - least);
  };
  // Smaller type, within what a fax can carry, is better than a figure cut in two.
  const size = Math.max(6.5, STYLES.small.size * Math.min(1, room / least));
  return { widths: needs.map((need) => share(need) + 2 * PADDING.x), size };
}
