import { REFERENCE_BANDWIDTHS_MHZ } from '@/lib/arrangement/figures';
import { BorderView } from '@/lib/geo/border-view';
import { geodesic } from '@/lib/geo/geodesy';
import type { Point } from '@/lib/geo/point';
import { AirborneField, AntennaGain } from '@/lib/propagation/levels';
import type { CheckContext } from '../context';
import { shareDb, spanOf } from '../emission';
import { Radiation } from '../radiation';
import type { Station } from '../station';

/** Something to be protected: on the ground, at the receiver height of Article 2, or in flight. */
export interface Receiver extends Point {
  name: string;
  flightHeightM?: number;
}

export interface Prediction {
  receiver: Receiver;
  distanceKm: number;
  /** In 1 MHz. */
  fieldDbuvM: number;
  method: 'P.1546-4' | 'P.525-2';
}

/** A station's field at each receiver, the highest first: item 3.7 on the ground, 3.8 by or to an aircraft. Undefined where an input is missing. */
export function fieldsAt(
  station: Station,
  receivers: readonly Receiver[],
  context: CheckContext = {},
): Prediction[] | undefined {
  const radiation = new Radiation(station, new BorderView(station), context);
  const span = spanOf(station);
  if (!span || radiation.missingFor('field').length > 0) return undefined;
  const eirpDbm = station.eirpDbm! + shareDb(span, REFERENCE_BANDWIDTHS_MHZ['field-1mhz'], station.bandwidthMhz!);

  const predictions = receivers.map((receiver): Prediction => {
    const { distanceKm, azimuthDeg } = geodesic(station, receiver);
    const aboveM = receiver.flightHeightM === undefined ? undefined : station.antennaHeightM! - receiver.flightHeightM;
    const field =
      aboveM === undefined ? radiation.field() : new AirborneField(aboveM, new AntennaGain(radiation.antenna!, aboveM));
    const method = aboveM === undefined && station.kind !== 'airborne' ? 'P.1546-4' : 'P.525-2';
    return { receiver, distanceKm, fieldDbuvM: eirpDbm + field.atDb(azimuthDeg, distanceKm), method };
  });
  return predictions.sort((a, b) => b.fieldDbuvM - a.fieldDbuvM);
}
