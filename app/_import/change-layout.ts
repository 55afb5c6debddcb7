import type { ColumnMapping, Meaning } from '@/lib/formats/table';
import { unitsOf } from '@/lib/formats/table/meanings';
import type { ColumnReading } from '@/lib/server/layouts/layout';
import type { Layout, LayoutChanges, PartProps } from './preview';

const UNREAD = { meaning: null, unit: undefined, resembles: undefined };

/** The user's latest choice, which the worker may not have answered yet. */
export function layoutOf({ preview, choices }: PartProps): Layout {
  return choices.layout ?? preview.layout;
}

export function changeLayout(part: PartProps, changes: Partial<Layout>): void {
  part.onChoose({ layout: { ...layoutOf(part), ...changes } });
}

export function changeColumn(part: PartProps, index: number, changes: Partial<ColumnMapping>): void {
  const { columns } = layoutOf(part);
  changeLayout(part, { columns: columns.with(index, { ...columns[index]!, resembles: undefined, ...changes }) });
}

export function readsAlike(one: ColumnReading, other: ColumnReading): boolean {
  return one.meaning === other.meaning && one.unit === other.unit && one.resembles === other.resembles;
}

/** As it is remembered. A choice holds for another file only where the reader makes just the same of the column. */
export function wholeGuess(column: ColumnMapping): ColumnReading & { whole: string } {
  return { ...column, whole: JSON.stringify({ ...column, heading: undefined }, Object.keys(column).sort()) };
}

export function withChanges(layout: Layout, { columns, ...rest }: LayoutChanges): Layout {
  const changed = layout.columns.map((column, index) =>
    columns[index] ? { ...column, ...UNREAD, ...columns[index] } : column,
  );
  return { ...layout, ...rest, columns: changed };
}

export function isNoChange({ columns, datum, dateOrder }: LayoutChanges): boolean {
  return Object.keys(columns).length === 0 && !datum && !dateOrder;
}

/** Gives a column a meaning, and releases the column that had it. Sectors keep theirs, and degrees their minutes. */
export function withMeaning(
  columns: ColumnMapping[],
  index: number,
  meaning: Meaning | null,
  samples: string[][],
): ColumnMapping[] {
  const own = columns[index]!;
  const unit = meaning && own.unit && unitsOf(meaning).includes(own.unit) ? own.unit : undefined;
  const chosen = { ...own, ...UNREAD, meaning, unit };
  const before = columns[index - 1];
  const isPart = (at: number): boolean =>
    columns[at]?.meaning === meaning && /^(min|sec)$/.test(columns[at].unit ?? '');
  const holds = (at: number, pattern: RegExp): boolean => samples[at]!.every((text) => pattern.test(text));
  const continuesAngle =
    (meaning === 'latitude' || meaning === 'longitude') &&
    before?.meaning === meaning &&
    holds(index - 1, /^\d{1,2}$/) &&
    holds(index, /^[0-5]?\d([.,]\d+)?$/);
  if (continuesAngle) return columns.with(index, { ...chosen, unit: before.unit === 'min' ? 'sec' : 'min' });
  const follows = (at: number): boolean => isPart(at) && (at === index + 1 || follows(at - 1));
  const rivals = (column: ColumnMapping, at: number): boolean =>
    !!meaning && column.meaning === meaning && (own.sector ?? column.sector) === column.sector && !follows(at);
  return columns.map((column, at) => (at === index ? chosen : rivals(column, at) ? { ...column, ...UNREAD } : column));
}
