import { z } from 'zod';
import type { Day } from '@/lib/arrangement/day';
import { MOST_COLUMNS } from '@/lib/formats/table/limits';
import { MEANING_UNITS, MEANINGS } from '@/lib/formats/table/meanings';
import { DATE_ORDERS } from '@/lib/formats/table/table';
import { DATUMS } from '@/lib/geo/datums';
import { prose } from '../platform/input';

const LONGEST_HEADINGS = 50_000;

const meaning = z.enum(MEANINGS);
const reading = z.object({
  meaning: meaning.nullable(),
  unit: z.enum(Object.values(MEANING_UNITS).flat()).optional(),
  resembles: meaning.optional(),
});
/** `whole` is all that the reader said of the column, such as a footnote that bears on it. */
const guess = reading.extend({ whole: prose() });

export const headingsSchema = z.object({ headings: prose(LONGEST_HEADINGS) });

export const layoutSchema = headingsSchema.extend({
  layout: z.object({
    columns: z.array(reading).max(MOST_COLUMNS),
    /** What the reader made of each column by itself. A layout that a browser kept does not say. */
    guessed: z.array(guess).max(MOST_COLUMNS).optional(),
    datum: z.enum(DATUMS).optional(),
    dateOrder: z.enum(DATE_ORDERS).optional(),
  }),
  /** It comes from a browser's own store, and gives way to what the office has since chosen. */
  takenOver: z.boolean().optional(),
});

export type ColumnReading = z.output<typeof reading>;
export type KeptLayout = z.output<typeof layoutSchema>['layout'];

export interface RememberedLayout extends KeptLayout {
  by: string;
  on: Day;
  mayForget: boolean;
}
