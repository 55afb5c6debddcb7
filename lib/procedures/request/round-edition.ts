import type { Day } from '@/lib/arrangement/day';
import { isItem23Agreed, type Edition } from '@/lib/arrangement/edition';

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
