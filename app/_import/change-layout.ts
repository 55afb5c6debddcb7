import type { ColumnMapping } from '@/lib/exchange/table';
import type { Layout, PartProps } from './preview';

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
