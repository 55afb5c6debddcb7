import type { SourceRow } from './read-records';
import { registerCellsOf } from './read-register';

/** Our exports write a second "A" as "A~2". An import takes that back, or it would enter the station anew. */
export function withOriginalIds(rows: SourceRow[]): SourceRow[] {
  const recordOf = ({ record }: SourceRow): Record<string, unknown> => (record ?? {}) as Record<string, unknown>;
  const originals = new Map<unknown, unknown>();
  for (const record of rows.map(recordOf)) {
    const original = /~\d+$/.test(String(record.id)) && registerCellsOf(record).original_id;
    if (original) originals.set(record.id, original);
  }
  return rows.map((row) => {
    const record = recordOf(row);
    const renamed = ['id', 'serving_station'].filter((name) => originals.has(record[name]));
    const ids = Object.fromEntries(renamed.map((name) => [name, originals.get(record[name])]));
    return renamed.length > 0 ? { ...row, record: { ...record, ...ids } } : row;
  });
}
