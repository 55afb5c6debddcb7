import type { Feature } from 'geojson';
import { recordOf, type Listed, type Listing } from './listing';

/** RFC 7946, one feature a line. */
export function writeGeoJson({ items }: Listing): Uint8Array {
  const features = items.map((item) => JSON.stringify(featureOf(item))).join(',\n');
  return new TextEncoder().encode(`{"type":"FeatureCollection","features":[\n${features}\n]}\n`);
}

function featureOf(item: Listed): Feature {
  const { longitudeDeg, latitudeDeg } = item.station;
  return {
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [longitudeDeg, latitudeDeg] },
    properties: recordOf(item),
  };
}
