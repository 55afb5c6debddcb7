import { polygon, polyline, type LatLngTuple, type Map as LeafletMap, type Polyline } from 'leaflet';
import { PARTIES } from '@/lib/arrangement/party';
import { BORDER } from '@/lib/geo/border';
import type { Words } from '@/lib/i18n/words';
import base from './data/base-map.json';
import { toLatLng } from './map-station';
import { COLOURS } from './marks';
import type { Sheet } from './sheet';
import type { Strip } from './strips';

const COUNTRY_LABELS = {
  LVA: { latitudeDeg: 56.75, longitudeDeg: 26.3 },
  RUS: { latitudeDeg: 57.2, longitudeDeg: 28.9 },
};

export const BORDER_LINE = BORDER.map(toLatLng);

/** Gives the layer for the strips, which is empty until the edition is known. */
export function drawBackground(map: LeafletMap): Polyline {
  const still = { interactive: false };
  polygon(base.land as LatLngTuple[][], { ...still, stroke: false, fillColor: COLOURS.land, fillOpacity: 1 }).addTo(
    map,
  );
  polyline(base.boundaries as LatLngTuple[][], { ...still, color: COLOURS.boundary, weight: 1 }).addTo(map);
  const strips = polyline([] as LatLngTuple[], { ...still, color: COLOURS.strip, weight: 1, dashArray: '4 4' }).addTo(
    map,
  );
  polyline(BORDER_LINE, { ...still, color: COLOURS.border, weight: 2.5 }).addTo(map);
  return strips;
}

export function labelBackground(sheet: Sheet, strips: readonly Strip[], { t }: Words): void {
  for (const party of PARTIES)
    sheet.label(COUNTRY_LABELS[party], t(`party.${party}`).toUpperCase(), { font: '600 14px' });
  for (const { distanceKm, line } of strips) {
    const inView = line
      .map(([latitudeDeg, longitudeDeg]) => ({ latitudeDeg, longitudeDeg }))
      .filter((point) => sheet.pixelOf(point));
    const middle = inView[Math.floor(inView.length / 2)];
    if (middle) sheet.label(middle, t('map.stripLabel', { distanceKm }), { font: '600 11px', colour: COLOURS.strip });
  }
  for (const place of base.places) sheet.label(place, place.name, { abovePx: 12 });
}
