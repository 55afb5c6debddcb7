import { isDeepStrictEqual } from 'node:util';
import { editionOn, type Edition } from './edition';
import { reviseEdition, type EditionChanges } from './revise-edition';

export interface Revision {
  edition: Edition;
  changes: EditionChanges;
}

/** The text of 2019 is the first, and the rest are numbered as they are entered. */
const idAfter = (entered: number): string => `edition-${entered + 2}`;

const termsOf = ({ figures, responsePeriodWeeks, finalPeriodWeeks }: Edition): unknown[] => [
  figures,
  responsePeriodWeeks,
  finalPeriodWeeks,
];

/**
 * The editions that a revision adds, its own first. One of a later day left unchanged whatever it did not name, so it is
 * stated anew on top of this one. No edition is ever rewritten, since results and letters name it.
 */
export function editionsAdded(entered: readonly Revision[], changes: EditionChanges): [Revision, ...Revision[]] {
  const before = entered.map(({ edition }) => edition);
  let last = reviseEdition(editionOn(before, changes.inForceFrom), changes, idAfter(entered.length));
  const added: [Revision, ...Revision[]] = [{ edition: last, changes }];
  const laterDays = new Set(before.map(({ inForceFrom }) => inForceFrom).filter((day) => day > changes.inForceFrom));
  for (const inForceFrom of [...laterDays].sort()) {
    const ofDay = entered.filter(({ edition }) => edition.inForceFrom === inForceFrom).map((each) => each.changes);
    const id = idAfter(entered.length + added.length);
    last = ofDay.reduce((base, each) => reviseEdition(base, each, id), last);
    if (!isDeepStrictEqual(termsOf(last), termsOf(editionOn(before, inForceFrom))))
      added.push({ edition: last, changes: { inForceFrom, letter: ofDay.at(-1)!.letter } });
  }
  return added;
}
