import { COLUMNS, type Column, type StationRecord } from '@/lib/formats/columns';
import { typedDegrees } from './typed-position';

/** A field that does not apply is hidden and not read, but keeps what was typed in case the kind changes back. */
export function appliesTo(kind: unknown, column: Column): boolean {
  if (column === 'azimuth_deg' || column === 'beamwidth_deg') return kind !== 'terminal';
  if (column === 'service_radius_km') return kind === 'base';
  return column !== 'serving_station' || kind === 'terminal';
}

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
    if (typeof text === 'string' && text.trim() && appliesTo(form.get(`${prefix}kind`), column)) record[column] = text;
  }
  return { ...record, ...typedDegrees(record) };
}
