import { Refusal } from '@/lib/i18n/problem';
import { quote } from '../cells';
import type { SourceRow } from '../read-records';
import { placedRow } from './placed-row';

type Json = Record<string, unknown>;

/** The names that files older than RFC 7946 give to WGS84. */
const WGS84 = /(CRS:?84|EPSG:+4326)$/i;

function objectOf(value: unknown): Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Json) : {};
}

export function isGeoJson(text: string): boolean {
  return /^\s*\{/.test(text) && /"type"\s*:\s*"Feature(Collection)?"/.test(text);
}

/** One row for each feature, numbered from 1. It stops one row past `mostRows`, for the caller to refuse. */
export function geoJsonRows(text: string, mostRows: number): SourceRow[] {
  let root: Json;
  try {
    root = objectOf(JSON.parse(text));
  } catch {
    throw new Refusal('invalid', { code: 'map-bad-geojson' });
  }
  const features = root.type === 'Feature' ? [root] : root.features;
  if (!Array.isArray(features)) throw new Refusal('invalid', { code: 'map-bad-geojson' });
  const system = objectOf(objectOf(root.crs).properties).name;
  if (root.crs && !(typeof system === 'string' && WGS84.test(system))) {
    throw new Refusal('invalid', { code: 'map-other-system', values: { name: quote(system ?? '?') } });
  }
  return features.slice(0, mostRows + 1).map((value: unknown, index) => {
    const { id, geometry, properties } = objectOf(value);
    const { type, coordinates } = objectOf(geometry);
    // Some GIS programs save every point as a MultiPoint of one.
    const isSingle = type === 'MultiPoint' && Array.isArray(coordinates) && coordinates.length === 1;
    const point: unknown = isSingle ? coordinates[0] : type === 'Point' && coordinates;
    return placedRow(index + 1, Array.isArray(point) ? point : undefined, Object.entries(objectOf(properties)), { id });
  });
}
