import type { Day } from '@/lib/arrangement/day';
import { editionOn, FIRST_EDITION, type Edition } from '@/lib/arrangement/edition';
import type { RequestFile } from './act';
import { LAST_DAY, replay } from './replay';

/** The day on which each assignment that has been sent was first sent, as corrected. */
export function firstSentOn(file: RequestFile): Map<string, Day> {
  return new Map(
    replay(file, LAST_DAY).tracks.flatMap(({ id, earlierRounds, round }) => {
      const first = earlierRounds[0] ?? round;
      return first ? [[id, first.sentOn]] : [];
    }),
  );
}

/** The edition that judges an assignment in every round: that of its day of sending, or of `unsentOn` while it has none. */
export function assignmentEditions(file: RequestFile, unsentOn: Day): (id: string) => Edition {
  const editions = (file.editions ?? []).map(({ edition }) => edition);
  const sentOn = editions.length > 0 ? firstSentOn(file) : undefined;
  return (id) => editionOn(editions, sentOn?.get(id) ?? unsentOn);
}

/** The one under which the most neighbours bear on a station, so that one reading of the register serves them all. */
export function furthestReaching(editions: readonly Edition[]): Edition {
  return editions.toSorted((a, b) => b.figures.densityArea.value - a.figures.densityArea.value)[0] ?? FIRST_EDITION;
}

/** `judge` gives a result for each station, in order. It runs once for each edition among them. */
export function eachByItsEdition<Result>(
  stations: readonly { id: string }[],
  editionOf: (id: string) => Edition,
  judge: (edition: Edition) => Result[],
): Result[] {
  const editions = stations.map(({ id }) => editionOf(id));
  const results = new Map([...new Set(editions)].map((edition) => [edition, judge(edition)]));
  return editions.map((edition, index) => results.get(edition)![index]!);
}
