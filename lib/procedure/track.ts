import type { Day } from '@/lib/arrangement/day';
import type { Station } from '@/lib/compliance/station';
import type { ActDetails, ActType } from './act';
import type { CounterProposal, Outcome, Round } from './state';

/** What the acts so far have made of one assignment. It is changed in place, and only during a replay. */
export interface Track {
  id: string;
  station: Station;
  round?: Round;
  earlierRounds: Round[];
  /** The reference of the letter that opened the round, by which a second copy of it is known. */
  openingLetter?: string;
  /** The last day on which something that starts the round's period was entered. */
  startKnownOn?: Day;
  refused: boolean;
  counterProposal?: CounterProposal;
  /** Express consent only: deemed consent depends on the day asked about. */
  consent?: Outcome;
  withdrawn: boolean;
  disputed: boolean;
}

/** An act, made or only considered, as far as the rules look at it. */
export interface Move extends ActDetails {
  type: ActType;
  on: Day;
  /** Its `stations`, by id. */
  changed: ReadonlyMap<string, Station>;
}

export function newTrack(station: Station): Track {
  return { id: station.id, station, earlierRounds: [], refused: false, withdrawn: false, disputed: false };
}

export function moveOf<Source extends Omit<Move, 'changed'>>(act: Source): Source & Move {
  return { ...act, changed: new Map(act.stations?.map((station) => [station.id, station])) };
}
