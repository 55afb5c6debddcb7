import type { Day } from '@/lib/arrangement/day';
import type { RequestFile } from './act';
import { apply } from './apply';
import { applyCorrections, type CorrectedAct } from './corrections';
import { judge, type Ruling } from './judge';
import type { ActState, Flag } from './state';
import { moveOf, newTrack, type Track } from './track';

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
export function replay(
  file: RequestFile,
  day: Day,
  onDayEnd?: (tracks: Track[], ended: Day, next: Day) => void,
): Replay {
  const tracks = file.stations.map(newTrack);
  const byId = new Map(tracks.map((track) => [track.id, track]));
  const acts = applyCorrections(file.acts)
    .filter((act) => act.on <= day)
    .map((act, index, all): ActState => {
      const { knownOn, ...shown } = act;
      const flags = act.voided || act.type === 'correct' ? [] : play(act, byId);
      const next = all[index + 1]?.on ?? day;
      if (next > act.on) onDayEnd?.(tracks, act.on, next);
      return { ...shown, flags };
    });
  return { tracks, acts };
}

function play(act: CorrectedAct, tracks: Map<string, Track>): Flag[] {
  const move = moveOf(act);
  const flags = new Map<string, Flag>();
  const mark = (id: string, ruling: Ruling): void => {
    if (!ruling) return;
    const flag = flags.get(ruling.code) ?? { ...ruling, assignments: [] };
    flag.assignments.push(id);
    flags.set(ruling.code, flag);
  };
  for (const id of act.assignments) {
    const track = tracks.get(id);
    if (!track) throw new Error(`Act ${act.number} names the assignment ${id}, which its request does not hold`);
    const ruling = judge(track, move);
    apply(track, move, ruling);
    mark(id, ruling);
    if (act.type !== 'object') continue;
    if (!act.calculations) mark(id, { kind: 'note', code: 'lacks-calculations' });
    if (!act.counterProposal && !move.changed.has(id)) mark(id, { kind: 'note', code: 'lacks-counter-proposal' });
  }
  return [...flags.values()];
}
