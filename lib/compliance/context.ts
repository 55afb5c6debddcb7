import { FIRST_EDITION, type Edition } from '@/lib/arrangement/edition';
import type { Pattern } from '@/lib/propagation/pattern';
import type { Coordination } from './result';
import type { Station } from './station';
import type { TerrainOf } from './survey-terrain';

export interface RegisterEntry extends Coordination {
  station: Station;
  /** The reader of the result may not see it. It adds to a count, and nothing resolves to it or names it. */
  hidden?: boolean;
}

/** A row of the same file that could not be read. */
export interface UnreadRow {
  id?: string;
  /** Its place and emission, where it may be a Latvian base station. */
  neighbour?: Station;
}

/** What a check needs to know beyond the stations themselves. */
export interface CheckContext {
  /** Whose figures apply. By default the text of 2019. */
  edition?: Edition;
  /** Every entry that has not ceased, and what is in pending requests. */
  register?: readonly RegisterEntry[];
  /** They clear nothing: a condition that one of them could turn is `unknown`. */
  rejected?: readonly UnreadRow[];
  /** An administration's recorded decision: beyond this distance `eirp` is informative. */
  eirpInformativeBeyondKm?: number;
  /** How that decision is cited. */
  eirpDecisionReference?: string;
  /** Whether the notice that television has left the band is on record (preamble). */
  televisionHasLeft?: boolean;
  /** The pattern that a station names, if it is at hand. */
  patternOf?: (station: Station) => Pattern | undefined;
  /** Heights from terrain data, for a station that gives no effective height. */
  terrainOf?: TerrainOf;
  /** Adds `densityNeighbours`. Never for a result that crosses the border. */
  namesNeighbours?: boolean;
}

export function editionOf({ edition }: CheckContext): Edition {
  return edition ?? FIRST_EDITION;
}
