import type { Drawing, Shape } from './document';
import { GAP, STYLES, type Sheet } from './sheet';
import { printable } from './wrap';

const ANCHORS = { start: 0, middle: 0.5, end: 1 };

export function drawDrawing(sheet: Sheet, { width, height, shapes, description }: Drawing): void {
  const scale = Math.min(1, sheet.width / width, (sheet.height - 6 * GAP) / height);
  sheet.need(height * scale + 4 * GAP);
  sheet.pdf.save().translate(sheet.left, sheet.y).scale(scale).rect(0, 0, width, height).clip();
  for (const shape of shapes) drawShape(sheet, shape);
  sheet.pdf.restore();
  sheet.y += height * scale + GAP / 2;
  sheet.write(description, STYLES.small);
  sheet.y += GAP;
}

function drawShape(sheet: Sheet, shape: Shape): void {
  const { pdf } = sheet;
  if (shape.type === 'label') {
    const style = { ...STYLES.small, size: shape.size ?? STYLES.small.size };
    const text = printable(shape.text);
    sheet.put(text, style, shape.x - ANCHORS[shape.anchor ?? 'start'] * sheet.measure(text, style), shape.y);
    return;
  }
  pdf.save().lineWidth((shape.type === 'path' && shape.strokeWidth) || 0.75);
  if (shape.type === 'path' && shape.dash) pdf.dash(shape.dash, {});
  if (shape.fill) pdf.fillColor(shape.fill);
  pdf.strokeColor(shape.stroke ?? '#000');
  if (shape.type === 'path') pdf.path(shape.d);
  else pdf.circle(shape.x, shape.y, shape.radius);
  if (shape.fill && shape.stroke) pdf.fillAndStroke();
  else if (shape.fill) pdf.fill();
  else pdf.stroke();
  pdf.restore();
}
