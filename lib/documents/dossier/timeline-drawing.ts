import type { Words } from '@/lib/i18n/words';
import type { Milestone } from '@/lib/procedures/request/milestones';
import type { Drawing, Shape } from '../pdf/document';

const [WIDTH, ROW, AXIS] = [480, 26, 112];
const [INK, FAINT] = ['#1f2937', '#9ca3af'];

/** From the top down, so that labels in any language have room. What is still to come is hollow and dashed. */
export function timelineDrawing(milestones: Milestone[], description: string, words: Words): Drawing {
  const shapes = milestones.flatMap(({ label, day, note, reached }, index): Shape[] => {
    const y = 10 + index * ROW;
    const next = milestones[index + 1];
    const line: Shape = {
      type: 'path',
      d: `M${AXIS} ${y + 4}V${y + ROW - 4}`,
      ...(next?.reached ? { stroke: INK } : { stroke: FAINT, dash: 2 }),
    };
    return [
      ...(next ? [line] : []),
      { type: 'circle', x: AXIS, y, radius: 4, stroke: INK, fill: reached ? INK : '#ffffff' },
      { type: 'label', x: AXIS - 12, y: y - 5, text: day ? words.day(day) : '–', size: 9, anchor: 'end' },
      { type: 'label', x: AXIS + 12, y: y - 5, text: label, size: 9 },
      ...(note ? [{ type: 'label', x: AXIS + 12, y: y + 6, text: note, size: 7.5 } as const] : []),
    ];
  });
  return { type: 'drawing', width: WIDTH, height: milestones.length * ROW + 4, shapes, description };
}
