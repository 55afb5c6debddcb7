import type { LatLngTuple } from 'leaflet';
import type { Outcome } from '@/lib/compliance/compare/compare-lists';
import type { StationResult } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import type { Point } from '@/lib/geo/point';

export interface MapStation {
  station: Pick<Station, 'id' | 'name' | 'latitudeDeg' | 'longitudeDeg'>;
  result?: StationResult;
  /** In a comparison of registers. */
  outcome?: Outcome;
}

export function toLatLng({ latitudeDeg, longitudeDeg }: Point): LatLngTuple {
  return [latitudeDeg, longitudeDeg];
}
