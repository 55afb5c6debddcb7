import type { Day } from '@/lib/arrangement/day';
import type { Act, RequestFile } from './act';
import { apply } from './apply';
import { applyCorrections, rootOf, type Corrected } from '@/lib/record/corrections';
import { isDeemedAgreed } from './deadlines';
import { judge, type Ruling } from './judge';
import { saidOf } from './particulars';
import { hindsightOf } from './recorded-for';
import { editionFinder, roundKey, type EditionFinder, type KnownEdition } from './round-edition';
import type { ActState, Flag } from './state';
import { changeOf, moveOf, newTrack, type Track } from './track';

/** A day on or before which every act is dated. */
export const LAST_DAY: Day = '9999-12-31';

export interface Replay {
  tracks: Track[];
  acts: ActState[];
}

/**
 * Folds the acts dated up to a day. Corrections count whenever they were made: they say what was true all along.
 * `onDayEnd` sees the assignments after each day that has acts, with the day of the next act.
 */
export function replay(file: RequestFile, day: Day, onDayEnd?: OnDayEnd): Replay {
  return fold(file, editionFinderOf(file), day, onDayEnd);
}

type OnDayEnd = (tracks: Track[], ended: Day, next: Day) => void;

const FIRST_ONLY = editionFinder([]);
const finders = new WeakMap<Act[], Omit<RequestFile, 'acts'> & { count: number; editionOf: EditionFinder }>();

/** An edition entered late moves only running dates. A round that had ended by then stays as it was, and so its consent. */
export function editionFinderOf({ acts, ...file }: RequestFile): EditionFinder {
  if (!file.editions?.length) return FIRST_ONLY;
  const kept = finders.get(acts);
  if (kept?.editions === file.editions && kept.stations === file.stations && kept.count === acts.length)
    return kept.editionOf;
  const soFar: { edition: KnownEdition['edition']; spared?: Set<string> }[] = [];
  for (const { edition, late } of file.editions) {
    // Later corrections count: a round that only a slip had ended was running all along.
    const known = late && { ...file, acts: acts.filter((act) => rootOf(acts, act).number <= late.afterAct) };
    soFar.push({ edition, spared: known && endedRounds(known, editionFinder(soFar), late.on) });
  }
  const editionOf = editionFinder(soFar);
  finders.set(acts, { ...file, count: acts.length, editionOf });
  return editionOf;
}

function endedRounds(file: RequestFile, editionOf: EditionFinder, day: Day): Set<string> {
  const keys = fold(file, editionOf, LAST_DAY).tracks.flatMap(({ id, earlierRounds, round }) => {
    const ended = round && (round.closedOn || isDeemedAgreed(round, day)) ? [...earlierRounds, round] : earlierRounds;
    return ended.map(({ openedBy }) => roundKey(id, openedBy));
  });
  return new Set(keys);
}

function fold(file: RequestFile, editionOf: EditionFinder, day: Day, onDayEnd?: OnDayEnd): Replay {
  const hindsight = hindsightOf(file, editionOf);
  const tracks = file.stations.map((station) => newTrack({ station, editionOf }, hindsight.get(station.id)));
  const byId = new Map(tracks.map((track) => [track.id, track]));
  const flags = new Map<number, Flag[]>();
  const mark: Mark = (number, id, ruling) => {
    if (!ruling) return;
    const own = flags.get(number) ?? [];
    const flag = own.find(({ code }) => code === ruling.code);
    if (flag) flag.assignments.push(id);
    else flags.set(number, [...own, { ...ruling, assignments: [id] }]);
  };
  const acts = applyCorrections(file.acts).filter((act) => act.on <= day);
  acts.forEach((act, index) => {
    if (!act.voided && act.type !== 'correct') play(act, byId, mark);
    const next = acts[index + 1]?.on ?? day;
    if (next > act.on) onDayEnd?.(tracks, act.on, next);
  });
  for (const track of tracks) if (track.hindsight) markCrossings(track, mark);
  return { tracks, acts: acts.map(({ knownOn, ...act }) => ({ ...act, flags: flags.get(act.number) ?? [] })) };
}

type Mark = (number: number, id: string, ruling: Ruling) => void;

function play(act: Corrected<Act>, tracks: Map<string, Track>, mark: Mark): void {
  const move = moveOf(act);
  for (const id of act.assignments) {
    const track = tracks.get(id);
    if (!track) throw new Error(`Act ${act.number} names the assignment ${id}, which its request does not hold`);
    const ruling = judge(track, move);
    apply(track, move, ruling);
    mark(act.number, id, ruling);
    const said = saidOf(act, id);
    track.theirId = said.theirId ?? track.theirId;
    if (act.type !== 'object') continue;
    if (!said.calculations) mark(act.number, id, { kind: 'note', code: 'lacks-calculations' });
    if (!said.counterProposal && !changeOf(track, move))
      mark(act.number, id, { kind: 'note', code: 'lacks-counter-proposal' });
  }
}

/** Both letters are flagged: the answer that was given to other characteristics, and the proposals that it never saw. */
function markCrossings({ id, atOdds, consent, round, earlierRounds }: Track, mark: Mark): void {
  for (const number of atOdds) mark(number, id, { kind: 'note', code: 'other-characteristics' });
  if (consent?.act === undefined || !round) return;
  for (const each of [...earlierRounds, round]) {
    const isUnseen = each.openedBy > consent.act || (each === round && atOdds.includes(consent.act));
    if (each.item === '4.4' && isUnseen) mark(each.openedBy, id, { kind: 'note', code: 'crossed-by-consent' });
  }
}
