// When two lists give the same figure, although each has rounded it in its own unit.

/** Binary arithmetic and the reader's conversions leave this much noise. */
const NOISE = 1e-6;
/** One list may truncate where the other rounds, and a second that is written as a decimal is rounded once more. */
const ROUNDING_DEG = 1.02 / 3600;
const ROUNDING_MHZ = 0.0005;
/** Half of 0.1 dB, and a dipole's gain given as 2.14 or 2.16. A step of 0.1 dB still shows. */
const ROUNDING_DB = 0.06;
/** Whole watts or a whole e.r.p. can be further off than this, but are then too coarse to show that two figures agree. */
const COARSEST_DB = 0.25;
const DIPOLE_DB = 2.15;
const FOOT_M = 0.3048;

const within = (one: number, other: number, most: number): boolean => Math.abs(one - other) <= most + NOISE;
const isWhole = (value: number): boolean => within(value, Math.round(value), 0);
const eitherWay = (test: (rounded: number, exact: number) => boolean, one: number, other: number): boolean =>
  test(one, other) || test(other, one);

export const sameCoordinate = (one: number, other: number): boolean => Math.abs(one - other) <= ROUNDING_DEG;
export const sameFrequency = (one: number, other: number): boolean => within(one, other, ROUNDING_MHZ);
export const sameToATenth = (one: number, other: number): boolean => within(one, other, 0.05);
export const sameRadius = (one: number, other: number): boolean => within(one, other, 0.005);

export function turnDeg(one: number, other: number): number {
  const turn = Math.abs(one - other) % 360;
  return Math.min(turn, 360 - turn);
}

export const sameAzimuth = (one: number, other: number): boolean => sameToATenth(turnDeg(one, other), 0);

/** A class of emission holds three digits: 1.2288 MHz is 1M23. */
export function sameBandwidth(one: number, other: number): boolean {
  return (
    sameFrequency(one, other) || eitherWay((rounded, exact) => rounded === Number(exact.toPrecision(3)), one, other)
  );
}

export function sameHeight(one: number, other: number): boolean {
  const wasInFeet = (feet: number, metres: number): boolean =>
    !isWhole(feet * 100) && isWhole(feet / FOOT_M) && (within(feet, metres, FOOT_M / 2) || Math.round(feet) === metres);
  return sameToATenth(one, other) || eitherWay(wasInFeet, one, other);
}

export function samePower(one: number, other: number): boolean {
  return within(one, other, ROUNDING_DB) || (within(one, other, COARSEST_DB) && eitherWay(wasConverted, one, other));
}

/** Whether the first level shows that it was given in another unit, and one of the two is the other rounded. */
function wasConverted(givenDbm: number, otherDbm: number): boolean {
  const inDecibels = (dbm: number): boolean => isWhole(dbm * 100);
  if (!inDecibels(otherDbm)) return false;
  // 30 dBm is also a round 1 W, but nothing shows that it was ever in watts.
  if (inDecibels(givenDbm)) return isWhole(givenDbm - DIPOLE_DB);
  return [0, DIPOLE_DB].some((gainDb) => {
    const wattsOf = (dbm: number): number => 10 ** ((dbm - gainDb - 30) / 10);
    const [givenW, otherW] = [wattsOf(givenDbm), wattsOf(otherDbm)];
    const roundsFrom = (watts: number): boolean =>
      [Math.round(watts), Number(watts.toPrecision(2))].some((rounded) => within(rounded / givenW, 1, 0));
    return roundsFrom(otherW) || (roundsFrom(givenW) && isWhole(otherDbm));
  });
}
