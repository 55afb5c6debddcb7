import type { Steps } from '../steps';
import type { Lists } from './fields';
import { eachFit, isFree, match, type Candidate, type Fits, type Groups } from './match';
import { compareNames } from './names';
import { areAlike, byPlace, distanceM, groupBy, onOneSite } from './places';

/** Any two offices that count their stations arrive at such numbers. */
const SERIAL = /^\d{1,5}\.?$/;
/** Fewer stations than this may have been confused or renumbered one by one. */
const A_PATTERN = 3;
/** A namesake as near as this is no coincidence. */
const NEARBY_M = 2000;

const isSerial = ({ key }: Candidate): boolean => key !== undefined && SERIAL.test(key);
const alike: Fits = (ours, theirs) => areAlike(ours.station, theirs.station);

/** Gives each station its partner in the other list: by number, else by place, frequency and azimuth. */
export function* pair(ours: readonly Candidate[], theirs: readonly Candidate[], lists: Lists): Steps<void> {
  const places = (): Groups => byPlace(ours.filter(isFree), theirs.filter(isFree));
  const numbers = (): Groups => byNumber(ours, theirs);

  yield* match(numbers, alike, lists);
  const trusts = yield* weighNumbers(ours, numbers(), places());
  yield* match(numbers, (one, other) => trusts(one) && !ofTwoOperators(one, other), lists);
  yield* match(places, alike, lists);
  yield* match(numbers, isBorneOut, lists);
}

function* byNumber(ours: readonly Candidate[], theirs: readonly Candidate[]): Groups {
  const grouped = (list: readonly Candidate[]): Map<string, Candidate[]> =>
    groupBy(
      list.filter((one) => isFree(one) && one.key !== undefined),
      ({ station, key }) => station.party + key,
    );
  const namesakes = grouped(theirs);
  for (const [key, own] of grouped(ours)) if (namesakes.has(key)) yield [own, namesakes.get(key)!];
}

/**
 * Whether the two lists number their stations alike. A number speaks for it where it leads to the same place, frequency
 * and azimuth, and against it where these lead to another number. Serial numbers need more proof than the rest.
 */
function* weighNumbers(
  ours: readonly Candidate[],
  numbers: Groups,
  places: Groups,
): Steps<(candidate: Candidate) => boolean> {
  const twinned = new Set<Candidate>();
  yield* eachFit(places, alike, (one, other) => twinned.add(one).add(other));
  const misled = new Set<Candidate>();
  yield* eachFit(
    numbers,
    (one, other) =>
      (twinned.has(one) || twinned.has(other)) && (isSerial(one) || !onOneSite(one.station, other.station)),
    (one) => misled.add(one),
  );
  const [serial, other] = [true, false].map((wanted) => {
    const own = ours.filter((one) => isSerial(one) === wanted);
    return {
      confirmed: own.filter(({ partner }) => partner).length,
      misled: own.filter((one) => misled.has(one)).length,
      renumbered: own.filter((one) => twinned.has(one)).length,
    };
  });
  const trustsSerial = serial!.confirmed > serial!.misled || (serial!.misled === 0 && serial!.renumbered < A_PATTERN);
  const trustsOther = other!.confirmed >= other!.misled || other!.misled < A_PATTERN;
  return (candidate) => (isSerial(candidate) ? trustsSerial : trustsOther);
}

/** A number is unique only for its operator. */
function ofTwoOperators({ station: one }: Candidate, { station: other }: Candidate): boolean {
  if (one.operator === undefined || other.operator === undefined || onOneSite(one, other)) return false;
  return compareNames(one.operator, other.operator) === 'differs';
}

/** For a number that proves nothing alone. */
function isBorneOut({ station: one }: Candidate, { station: other }: Candidate): boolean {
  if (distanceM(one, other) <= NEARBY_M) return true;
  return one.name !== undefined && other.name !== undefined && compareNames(one.name, other.name) === 'same';
}
