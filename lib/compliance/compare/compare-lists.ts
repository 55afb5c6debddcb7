import { CHARACTERISTICS, type Characteristic } from '../differences';
import type { Station } from '../station';
import { mapSteps, type Steps } from '../steps';
import { compareFields, lackingIn, type FieldComparison, type Lists } from './fields';
import type { Candidate } from './match';
import { numberKey, type Agreement } from './names';
import { pair } from './pair';
import { groupBy } from './places';

/** The gravest first. */
export const OUTCOMES = ['differing', 'onlyOurs', 'onlyTheirs', 'same'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface Compared {
  station: Station;
  /** Its id only counts the rows of its file, and so identifies nothing. */
  idIsRowNumber?: boolean;
}

/** One station, as either list or both hold it. */
export interface Line<Ours extends Compared = Compared> extends FieldComparison {
  outcome: Outcome;
  ours?: Ours;
  theirs?: Compared;
}

/** Items 1.7 and 5.2 need both Parties to hold one list. Every station is in one line, in the order of its own list. */
export function* compareLists<Ours extends Compared>(
  ours: readonly Ours[],
  theirs: readonly Compared[],
): Steps<Line<Ours>[]> {
  const candidateOf = ({ station, idIsRowNumber }: Compared): Candidate => ({
    station,
    key: idIsRowNumber ? undefined : numberKey(station.id),
    partner: undefined,
  });
  const own = yield* mapSteps(ours, candidateOf);
  const other = yield* mapSteps(theirs, candidateOf);
  const lacking = lackingIn(...[own, other].map((list) => list.map(({ station }) => station)));
  yield* pair(own, other, { lacking });

  const lists: Lists = { lacking, compareServing: servingComparer(own, other) };
  const sources = new Map(other.map((candidate, at) => [candidate, theirs[at]!]));
  const lines: Line<Ours>[] = [];
  const alone = { differing: [], notCompared: [] };
  for (const [at, { station, partner }] of own.entries()) {
    const fields = partner ? compareFields(station, partner.station, lists) : alone;
    const outcome = !partner ? 'onlyOurs' : fields.differing.length > 0 ? 'differing' : 'same';
    lines.push({ outcome, ours: ours[at], theirs: partner && sources.get(partner), ...fields });
    yield;
  }
  for (const [{ partner }, source] of sources)
    if (!partner) lines.push({ outcome: 'onlyTheirs', theirs: source, ...alone });
  return lines;
}

function servingComparer(ours: Candidate[], theirs: Candidate[]): (ours: Station, theirs: Station) => Agreement {
  const [own, other] = [ours, theirs].map((list) => groupBy(list, ({ station }) => station.party + station.id));
  return (one, two) => {
    const [bases = [], theirBases = []] = [
      own!.get(one.party + one.servingStation),
      other!.get(two.party + two.servingStation),
    ];
    if (bases.some(({ partner }) => partner && theirBases.includes(partner))) return 'same';
    if (bases.some(({ partner }) => partner) && theirBases.length > 0) return 'differs';
    if (numberKey(one.servingStation!) === numberKey(two.servingStation!)) return 'same';
    return bases.length > 0 && theirBases.length > 0 ? 'differs' : 'unknown';
  };
}

export function countOutcomes(lines: readonly Line[]): Record<Outcome, number> {
  const counts = { differing: 0, onlyOurs: 0, onlyTheirs: 0, same: 0 };
  for (const { outcome } of lines) counts[outcome]++;
  return counts;
}

/** Each field that was left uncompared, and in how many pairs. */
export function countNotCompared(lines: readonly Line[]): [Characteristic, number][] {
  const counts = new Map(CHARACTERISTICS.map((key) => [key, 0]));
  for (const { notCompared } of lines) for (const key of notCompared) counts.set(key, counts.get(key)! + 1);
  return [...counts].filter(([, count]) => count > 0);
}
