import type { Station } from '@/lib/compliance/station';
import { COLUMNS, toRecord } from '@/lib/formats/columns';
import { cellOf, type Value } from '@/lib/formats/export/listing';
import type { Words } from '@/lib/i18n/words';

/** The characteristics that any of the stations has, under headings that the station reader knows. */
export function stationColumns(
  stations: readonly Station[],
  { t, code }: Words,
): { heading: string; values: (Value | undefined)[] }[] {
  const records = stations.map(toRecord);
  return COLUMNS.filter((column) => column === 'id' || records.some((record) => column in record)).map((column) => ({
    heading: t(`station.${column}`),
    values: records.map((record) => {
      const value = cellOf(record[column]);
      return typeof value === 'string' ? code(column, value) : value;
    }),
  }));
}
