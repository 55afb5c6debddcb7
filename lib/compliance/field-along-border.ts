import { REFERENCE_BANDWIDTHS_MHZ } from '@/lib/arrangement/figures';
import { BORDER } from '@/lib/geo/border';
import { BorderView } from '@/lib/geo/border-view';
import { vertexChainagesKm } from '@/lib/geo/chainage';
import type { Point } from '@/lib/geo/point';
import type { CheckContext } from './context';
import { shareDb, type Span } from './emission';
import { Radiation } from './radiation';
import type { Station } from './station';

export interface BorderField extends Point {
  /** Along the border from the Estonian tripoint. */
  chainageKm: number;
  distanceKm: number;
  /** dB(µV/m). */
  field1MhzDb: number;
  field5MhzDb: number;
}

/** The field of one part of a station's emission at each vertex of the border. Undefined where an input is missing. */
export function fieldAlongBorder(station: Station, part: Span, context: CheckContext = {}): BorderField[] | undefined {
  const view = new BorderView(station);
  const radiation = new Radiation(station, view, context);
  if (station.frequencyMhz === undefined || radiation.missingFor('field').length > 0) return undefined;
  const eirpIn = (referenceMhz: number): number =>
    station.eirpDbm! + shareDb(part, referenceMhz, station.bandwidthMhz!);
  return vertexChainagesKm().map((chainageKm, index) => {
    const { azimuthDeg, distanceKm } = view.vertex(index);
    const levelDb = radiation.field().atDb(azimuthDeg, distanceKm);
    return {
      ...BORDER[index]!,
      chainageKm,
      distanceKm,
      field1MhzDb: levelDb + eirpIn(REFERENCE_BANDWIDTHS_MHZ['field-1mhz']),
      field5MhzDb: levelDb + eirpIn(REFERENCE_BANDWIDTHS_MHZ['field-5mhz']),
    };
  });
}
