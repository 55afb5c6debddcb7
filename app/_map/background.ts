import { polygon, polyline, type LatLngTuple, type Map as LeafletMap } from 'leaflet';
import { PARTIES } from '@/lib/arrangement/party';
import { BORDER } from '@/lib/geo/border';
import type { Words } from '@/lib/i18n/words';
import base from './data/base-map.json';
import { toLatLng } from './map-station';
import { COLOURS } from './marks';
import type { Sheet } from './sheet';

const COUNTRY_LABELS = {
  LVA: { latitudeDeg: 56.75, longitudeDeg: 26.3 },
  RUS: { latitudeDeg: 57.15, longitudeDeg: 29.3 },
};

export const BORDER_LINE = BORDER.map(toLatLng);

export function drawBackground(map: LeafletMap): void {
  const still = { interactive: false };
  polygon(base.land as LatLngTuple[][], { ...still, stroke: false, fillColor: COLOURS.land, fillOpacity: 1 }).addTo(
    map,
  );
  polyline(base.boundaries as LatLngTuple[][], { ...still, color: COLOURS.boundary, weight: 1 }).addTo(map);
  polyline(BORDER_LINE, { ...still, color: COLOURS.border, weight: 2.5 }).addTo(map);
}

export function labelBackground(sheet: Sheet, { t }: Words): void {
  for (const party of PARTIES)
    sheet.label(COUNTRY_LABELS[party], t(`party.${party}`).toUpperCase(), { font: '600 14px' });
  for (const place of base.places) sheet.label(place, place.name, { abovePx: 12 });
}
