import { FIRST_EDITION, type Edition } from '@/lib/arrangement/edition';
import { BANDS, REFERENCE_BANDWIDTHS_MHZ, type Band, type Figure } from '@/lib/arrangement/figures';
import type { Party } from '@/lib/arrangement/party';
import { BorderView } from '@/lib/geo/border-view';
import { geodesic } from '@/lib/geo/geodesy';
import type { Point } from '@/lib/geo/point';
import type { CheckContext } from './context';
import { partsOf, shareDb } from './emission';
import { Radiation } from './radiation';
import type { Note } from './result';
import type { Station } from './station';

export const FIELD_RULES = ['field-1mhz', 'field-5mhz'] as const;
export type FieldRule = (typeof FIELD_RULES)[number];

/** dB(µV/m) in each of Article 2's bandwidths. One that cannot be worked out is absent. */
export type Levels = Partial<Record<FieldRule, number>>;

/** The interfering emission, as it was measured. */
export interface Signal {
  responsibleParty: Party;
  frequencyMhz?: number;
  bandwidthMhz?: number;
  measuringBandwidthMhz?: number;
  /** The suspected station. */
  station?: Station;
}

export interface Limit {
  item: string;
  agreed: boolean;
  levels: Required<Levels>;
}

export type NoPrediction = 'no-station' | 'incomplete' | 'other-frequency';

/** Nearer than this, a point stands at the mast, where no model holds. */
const LEAST_PATH_KM = 0.01;

function levelsBy(levelIn: (referenceMhz: number) => number | undefined): Levels {
  return Object.fromEntries(FIELD_RULES.map((rule) => [rule, levelIn(REFERENCE_BANDWIDTHS_MHZ[rule])]));
}

/** An edge belongs to the band above it, save the upper edge of the whole band. */
function bandAt(frequencyMhz: number | undefined): Band | undefined {
  if (frequencyMhz === undefined) return undefined;
  return BANDS.find(({ band, toMhz }) => frequencyMhz < toMhz || (band === '832-862' && frequencyMhz === toMhz))?.band;
}

/** The spectrum is flat, as in the check: a filter wider than the emission takes in no more than all of it. */
export function toReferenceBandwidths(levelDb: number, { bandwidthMhz, measuringBandwidthMhz }: Signal): Levels {
  return levelsBy((referenceMhz) => {
    if (referenceMhz === measuringBandwidthMhz) return levelDb;
    if (bandwidthMhz === undefined || measuringBandwidthMhz === undefined) return undefined;
    const share = Math.min(referenceMhz, bandwidthMhz) / Math.min(measuringBandwidthMhz, bandwidthMhz);
    return levelDb + 10 * Math.log10(share);
  });
}

/** With no station named, the band's level is given for the kind of station that it is set for. */
export function limitFor(
  { responsibleParty: party, frequencyMhz, station }: Signal,
  { figures }: Edition = FIRST_EDITION,
): Limit | undefined {
  const limit = (in1Mhz: Figure, in5Mhz: Figure): Limit => ({
    item: in1Mhz.items[party]!,
    agreed: in1Mhz.agreed,
    levels: { 'field-1mhz': in1Mhz.value, 'field-5mhz': in5Mhz.value },
  });
  const band = bandAt(frequencyMhz);
  const kind = station?.kind;
  if (band === '790-820' && (!kind || kind === 'base')) return limit(figures.baseField1Mhz, figures.baseField5Mhz);
  if (band === '820-821') return limit(figures.unagreedField1Mhz, figures.unagreedField5Mhz);
  // Item 2.5 names Russia's radionavigation stations, and item 2.4 does not name Latvia's.
  const isNamed = !kind || kind === 'fixed' || (party === 'RUS' && kind !== 'base' && kind !== 'terminal');
  return band === '832-862' && isNamed ? limit(figures.fixedField1Mhz, figures.fixedField5Mhz) : undefined;
}

interface Predictor {
  predict?: (point: Point) => Levels;
  noPrediction?: NoPrediction;
  assumptions: Note[];
}

/** The check's own prediction (3.6 to 3.8), for the part of the station's emission that holds the measured frequency. */
export function predictorFor({ station, frequencyMhz }: Signal, context: CheckContext): Predictor {
  if (!station) return { noPrediction: 'no-station', assumptions: [] };
  const radiation = new Radiation(station, new BorderView(station), context);
  if (frequencyMhz === undefined || station.frequencyMhz === undefined || radiation.missingFor('field').length > 0)
    return { noPrediction: 'incomplete', assumptions: [] };
  const part = partsOf(station).find(
    ({ band, fromMhz, toMhz }) => band === bandAt(frequencyMhz) && fromMhz <= frequencyMhz && frequencyMhz <= toMhz,
  );
  if (!part) return { noPrediction: 'other-frequency', assumptions: [] };
  const field = radiation.field();
  return {
    assumptions: radiation.assumptions,
    predict: (point) => {
      const { azimuthDeg, distanceKm } = geodesic(station, point);
      if (distanceKm < LEAST_PATH_KM) return {};
      const wholeDb = station.eirpDbm! + field.atDb(azimuthDeg, distanceKm);
      return levelsBy((referenceMhz) => wholeDb + shareDb(part, referenceMhz, station.bandwidthMhz!));
    },
  };
}
