import type { LatLngTuple } from 'leaflet';
import type { StationResult } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import type { Point } from '@/lib/geo/point';

export interface MapStation {
  station: Pick<Station, 'id' | 'name' | 'latitudeDeg' | 'longitudeDeg'>;
  result?: StationResult;
}

export function toLatLng({ latitudeDeg, longitudeDeg }: Point): LatLngTuple {
  return [latitudeDeg, longitudeDeg];
}
