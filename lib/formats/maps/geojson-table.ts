import { Refusal } from '@/lib/i18n/problem';
import { quote } from '../cells';
import { recordTable } from '../record-table';
import { parseJson } from '../table/json-table';
import { MOST_STATIONS, tooManyStations } from '../table/limits';
import type { TableContent } from '../table/table';
import { placedRow } from './placed-row';

type Json = Record<string, unknown>;

/** The names that files older than RFC 7946 give to WGS84. */
const WGS84 = /(CRS:?84|EPSG:+4326)$/i;

function objectOf(value: unknown): Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Json) : {};
}

/** One row for each feature, numbered from 1. */
export function geoJsonTable(text: string): TableContent {
  const root = objectOf(parseJson(text));
  const features = root.type === 'Feature' ? [root] : root.features;
  if (!Array.isArray(features)) throw new Refusal('invalid', { code: 'map-bad-geojson' });
  const system = objectOf(objectOf(root.crs).properties).name;
  if (root.crs && !(typeof system === 'string' && WGS84.test(system))) {
    throw new Refusal('invalid', { code: 'map-other-system', values: { name: quote(system ?? '?') } });
  }
  if (features.length > MOST_STATIONS) throw tooManyStations();
  const rows = features.map((value: unknown, index) => {
    const { id, geometry, properties } = objectOf(value);
    const { type, coordinates } = objectOf(geometry);
    // Some GIS programs save every point as a MultiPoint of one.
    const isSingle = type === 'MultiPoint' && Array.isArray(coordinates) && coordinates.length === 1;
    const point: unknown = isSingle ? coordinates[0] : type === 'Point' && coordinates;
    return placedRow(index + 1, Array.isArray(point) ? point : undefined, Object.entries(objectOf(properties)), { id });
  });
  return recordTable(rows);
}
