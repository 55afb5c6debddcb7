import type { Station } from '../station';
import { changeOf, tidy, type Change, type Means } from './option';

/** Ever greater changes of one kind, from step 1 to `steps`. */
export interface Ladder {
  steps: number;
  at: (step: number) => Change;
  /** Whether a step can only lower what a test looks at, so that the ladder may be halved rather than climbed. */
  monotone?: boolean;
}

export const STEPS = { powerDb: 0.1, heightM: 1, angleDeg: 1, radiusKm: 0.1, bandwidthMhz: 0.1, placeKm: 0.1 };
/** The least e.i.r.p. that a station may state. */
const LEAST_EIRP_DBM = -50;
const LEAST_HEIGHT_M = 1;
const LEAST_BANDWIDTH_MHZ = 0.2;
const GREATEST_TILT_DEG = 20;

/** The multiples of `size` under a value, down to `least`. */
function descend(from: number, size: number, least: number, to: (value: number) => Change): Ladder {
  const top = Math.ceil(tidy(from / size));
  return { steps: top - Math.round(least / size), at: (step) => to(tidy((top - step) * size)) };
}

function power(station: Station): Ladder[] {
  const from = station.eirpDbm;
  if (from === undefined) return [];
  const ladder = descend(from, STEPS.powerDb, LEAST_EIRP_DBM, (eirpDbm) =>
    changeOf(station, { quantity: 'power', amount: tidy(from - eirpDbm), unit: 'dB' }, { eirpDbm }),
  );
  return [{ ...ladder, monotone: true }];
}

/** The terrain stays where it is, so an effective height falls by as many metres as the antenna. */
export function lowered(effectiveHeightM: number | number[], byM: number): number | number[] {
  const lower = (heightM: number): number => tidy(heightM - byM);
  return Array.isArray(effectiveHeightM) ? effectiveHeightM.map(lower) : lower(effectiveHeightM);
}

/** Not monotone: a lower antenna sees the border through another part of its vertical pattern. */
function height(station: Station): Ladder[] {
  const { antennaHeightM: from, effectiveHeightM: stated, kind } = station;
  if (from === undefined || kind === 'airborne') return [];
  return [
    descend(from, STEPS.heightM, LEAST_HEIGHT_M, (antennaHeightM) => {
      const amount = tidy(from - antennaHeightM);
      const changes: Partial<Station> = { antennaHeightM };
      if (stated !== undefined) changes.effectiveHeightM = lowered(stated, amount);
      return changeOf(station, { quantity: 'height', amount, unit: 'm' }, changes);
    }),
  ];
}

function azimuth(station: Station): Ladder[] {
  const { azimuthDeg: from, beamwidthDeg, pattern } = station;
  if (from === undefined || (beamwidthDeg === undefined && pattern === undefined)) return [];
  return [1, -1].map((way) => ({
    // The half turn belongs to one way only.
    steps: 180 / STEPS.angleDeg - (way < 0 ? 1 : 0),
    at: (step) => {
      const amount = step * STEPS.angleDeg;
      const azimuthDeg = tidy((from + way * amount + 360) % 360);
      return changeOf(station, { quantity: 'azimuth', amount, unit: 'deg' }, { azimuthDeg });
    },
  }));
}

/** Not monotone: beyond a null of the pattern comes a side lobe. */
function tilt(station: Station): Ladder[] {
  const { tiltDeg: from = 0, pattern } = station;
  if (pattern === undefined) return [];
  const at = (step: number): Change => {
    const amount = step * STEPS.angleDeg;
    return changeOf(station, { quantity: 'tilt', amount, unit: 'deg' }, { tiltDeg: tidy(from + amount) });
  };
  return [{ steps: Math.floor((GREATEST_TILT_DEG - from) / STEPS.angleDeg), at }];
}

function serviceRadius(station: Station): Ladder[] {
  const from = station.serviceRadiusKm;
  if (from === undefined) return [];
  const ladder = descend(from, STEPS.radiusKm, STEPS.radiusKm, (serviceRadiusKm) =>
    changeOf(
      station,
      { quantity: 'service-radius', amount: tidy(from - serviceRadiusKm), unit: 'km' },
      { serviceRadiusKm, ...(station.serviceRadiusAssumed && { serviceRadiusAssumed: false }) },
    ),
  );
  return [{ ...ladder, monotone: true }];
}

/**
 * At the same power density: about the same centre, then keeping the lower edge, then keeping the upper edge.
 * Monotone, since each step lies within the one before.
 */
function emission(station: Station): Ladder[] {
  const { frequencyMhz: centreMhz, bandwidthMhz: from, eirpDbm } = station;
  if (centreMhz === undefined || from === undefined) return [];
  const ladders = [0, -1, 1].map((way) =>
    descend(from, STEPS.bandwidthMhz, LEAST_BANDWIDTH_MHZ, (bandwidthMhz) => {
      const amount = tidy(from - bandwidthMhz);
      const changes: Partial<Station> = { bandwidthMhz };
      if (way !== 0) changes.frequencyMhz = tidy(centreMhz + (way * amount) / 2);
      if (eirpDbm !== undefined) {
        const sameDensityDbm = eirpDbm + 10 * Math.log10(bandwidthMhz / from);
        changes.eirpDbm = Math.max(LEAST_EIRP_DBM, Math.floor(sameDensityDbm * 100) / 100);
      }
      return changeOf(station, { quantity: 'emission', amount, unit: 'MHz' }, changes);
    }),
  );
  return ladders.map((ladder) => ({ ...ladder, monotone: true }));
}

/** For each means that leaves a station where it is, the ways of applying it. None where the station lacks the figure. */
export const LADDERS: Record<Exclude<Means, 'place'>, (station: Station) => Ladder[]> = {
  power,
  height,
  azimuth,
  tilt,
  'service-radius': serviceRadius,
  emission,
};
