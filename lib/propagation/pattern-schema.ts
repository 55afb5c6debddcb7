import { z } from 'zod';
import type { Cut, Pattern } from './pattern';

const [text, figure] = [z.string().optional(), z.number().optional()];
const isPoint = (point: unknown): boolean => Array.isArray(point) && point.length === 2 && point.every(Number.isFinite);
/** A cut has up to 3,601 points, which a schema for each point would copy. */
const cut = z.custom<Cut>((value) => Array.isArray(value) && value.every(isPoint));

export const patternSchema: z.ZodType<Pattern> = z.object({
  name: z.string(),
  fileName: z.string(),
  sha256: z.string(),
  make: text,
  frequencyMhz: figure,
  gain: text,
  horizontalWidthDeg: figure,
  verticalWidthDeg: figure,
  horizontal: cut,
  vertical: cut.optional(),
  misread: z.boolean().optional(),
});
