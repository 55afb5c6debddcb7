import type { Day } from '@/lib/arrangement/day';
import { isSameAssignment } from '@/lib/compliance/differences';
import type { Station } from '@/lib/compliance/station';
import type { ActDetails, ActType } from './act';
import type { CounterProposal, Obstacle, Outcome, Round } from './state';
import type { EditionFinder } from './round-edition';

/** The characteristics that an act answered; for an acceptance, also the counter-proposal's text. */
export interface Terms {
  station: Station;
  conditions?: string;
  /** The proposals that a receipt was recorded for were found on this day to have been mistyped. */
  correctedOn?: Day;
}

/** What the days of the acts do not show, by the acts' numbers. */
export interface Hindsight {
  terms: Map<number, Terms>;
  barred: Map<number, Obstacle>;
}

/** An assignment before any act. */
export interface Start {
  station: Station;
  editionOf: EditionFinder;
}

/** What the acts so far have made of one assignment. It is changed in place, and only during a replay. */
export interface Track extends Start {
  id: string;
  theirId?: string;
  round?: Round;
  earlierRounds: Round[];
  /** The reference of the letter that opened the round, by which a second copy of it is known. */
  openingLetter?: string;
  /** The last day on which something that starts the round's period was entered. */
  startKnownOn?: Day;
  refused: boolean;
  counterProposal?: CounterProposal;
  /** What accepting each counter-proposal so far would have agreed. */
  offers: Terms[];
  /** What the round's receipt was recorded for, where that is not what the round is now about. */
  received?: Terms;
  /** Express consent only: deemed consent depends on the day asked about. */
  consent?: Outcome;
  /** Article 4 no longer applied when it was sent, so silence is never consent. */
  afterCancellation?: boolean;
  withdrawn: boolean;
  disputed: boolean;
  hindsight?: Hindsight;
  /** What each consent, objection and receipt of proposals answered. */
  answered: Map<number, Terms>;
  /** The answers that were recorded for other characteristics than stand on their day. */
  atOdds: number[];
}

/** An act, made or only considered, as far as the rules look at it. */
export interface Move extends ActDetails {
  type: ActType;
  on: Day;
  /** Absent while it is only considered. */
  number?: number;
  afterCancellation?: boolean;
  /** Its `stations`, by id. */
  changed: ReadonlyMap<string, Station>;
}

export function newTrack(start: Start, hindsight?: Hindsight): Track {
  const nothingYet = { earlierRounds: [], offers: [], answered: new Map(), atOdds: [] };
  return {
    id: start.station.id,
    ...start,
    refused: false,
    withdrawn: false,
    disputed: false,
    hindsight,
    ...nothingYet,
  };
}

export function moveOf<Source extends Omit<Move, 'changed'>>(act: Source): Source & Move {
  return { ...act, changed: new Map(act.stations?.map((station) => [station.id, station])) };
}

export function termsOf({ hindsight }: Track, { number }: Move): Terms | undefined {
  return number === undefined ? undefined : hindsight?.terms.get(number);
}

/** The characteristics that an objection or proposals put forward, unless they change nothing. */
export function changeOf(track: Track, move: Move): Station | undefined {
  const station = move.changed.get(track.id);
  return station && !isSameAssignment(station, termsOf(track, move)?.station ?? track.station) ? station : undefined;
}

/** Silence covers what was received. A slip in typing that can be put right until consent is deemed. */
export function coveredBySilence({ received, round, station }: Track): Station {
  const finalDay = round?.finalDay?.day;
  return received && !(received.correctedOn && finalDay && received.correctedOn <= finalDay)
    ? received.station
    : station;
}
