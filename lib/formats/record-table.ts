import { MOST_CELLS, MOST_COLUMNS, tooManyCells } from './table/limits';
import type { Cell, TableContent, TableRow } from './table/table';

export interface RecordRow extends Omit<TableRow, 'cells'> {
  record?: Record<string, unknown>;
}

/** Lays out records as a table, so that a file with no columns is previewed and mended like any other. */
export function recordTable(records: readonly RecordRow[], headings: readonly string[] = []): TableContent {
  const places = new Map(headings.map((heading, place) => [heading, place]));
  const rows = records.map(({ record = {}, ...row }): TableRow => {
    const cells: Cell[] = [];
    for (const [heading, value] of Object.entries(record)) {
      if (value === undefined) continue;
      if (!places.has(heading)) places.set(heading, places.size);
      if (places.size > MOST_COLUMNS || places.size * records.length > MOST_CELLS) throw tooManyCells();
      cells[places.get(heading)!] = value;
    }
    return { ...row, cells };
  });
  return { headings: [...places.keys()], rows };
}
