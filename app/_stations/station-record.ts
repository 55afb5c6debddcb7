import { COLUMNS, type StationRecord } from '@/lib/exchange/columns';

export function typedStations(form: FormData): StationRecord[] {
  const stations = [];
  while (form.has(`stations.${stations.length}.id`))
    stations.push(stationRecordOf(form, `stations.${stations.length}.`));
  return stations;
}

/** What `StationFields` submitted under a prefix. An empty field is a missing one. */
export function stationRecordOf(form: FormData, prefix = ''): StationRecord {
  const record: StationRecord = {};
  for (const column of COLUMNS) {
    const text = form.get(prefix + column);
    if (typeof text === 'string' && text.trim()) record[column] = text;
  }
  return record;
}
