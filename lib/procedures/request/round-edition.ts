import type { Day } from '@/lib/arrangement/day';
import { editionOn, isItem23Agreed, type Edition } from '@/lib/arrangement/edition';

/** An edition as one request came to know it. */
export interface KnownEdition {
  edition: Edition;
  /** It was entered when the request had already been sent under it: on this day, after the act of this number. */
  late?: { on: Day; afterAct: number };
}

/** What names an edition, and all of it that bears on Article 4. */
export interface RoundEdition extends Omit<Edition, 'figures'> {
  silenceCovers820To821Mhz: boolean;
}

/** The edition of the round that an act opens for an assignment, which was first sent on `sentOn`. */
export type EditionFinder = (id: string, openedBy: number, sentOn: Day) => RoundEdition;

export function roundEditionOf({ figures, ...edition }: Edition): RoundEdition {
  return { ...edition, silenceCovers820To821Mhz: isItem23Agreed({ figures }) };
}

/** `spared` holds, for an edition entered late, the rounds that it does not reach, as `roundKey` names them. */
export function editionFinder(editions: readonly { edition: Edition; spared?: ReadonlySet<string> }[]): EditionFinder {
  return (id, openedBy, sentOn) => {
    const reaching = editions.flatMap(({ edition, spared }) => (spared?.has(roundKey(id, openedBy)) ? [] : edition));
    return roundEditionOf(editionOn(reaching, sentOn));
  };
}

export const roundKey = (id: string, openedBy: number): string => `${openedBy}/${id}`;

/** The editions of these rounds, each once. */
export function editionsOf(rounds: readonly ({ edition: RoundEdition } | null)[]): RoundEdition[] {
  return [...new Map(rounds.flatMap((round) => (round ? [[round.edition.id, round.edition]] : []))).values()];
}
