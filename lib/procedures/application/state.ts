import type { Station } from '@/lib/compliance/station';
import { standingActs } from '@/lib/record/corrections';
import type { ApplicationAct, Comments, Decision, RecordedAct } from './schema';

export const STATES = ['submitted', 'cleared', 'returned', 'requested', 'withdrawn'] as const;
export type StationState = (typeof STATES)[number];

export interface Applied {
  station: Station;
  state: StationState;
  /** The decision or the withdrawal. */
  settledBy?: ApplicationAct;
  comment?: Comments[number];
  /** Earlier decisions to request it, each undone when it left the draft. */
  undone: { decision: ApplicationAct; comment?: string; by: ApplicationAct }[];
}

export interface State {
  comment?: string;
  /** In the order submitted. */
  stations: Applied[];
}

export const decidedIn = (decision: Decision): string[] => [...decision.clear, ...decision.return, ...decision.request];

export function stateOf(acts: readonly RecordedAct[]): State {
  const [submission, ...rest] = standingActs(acts);
  if (submission?.type !== 'submit') throw new Error('An application begins with its submission');
  const earlier = new Map(submission.earlierComments?.map((comment) => [comment.id, comment]));
  const byId = new Map<string, Applied>(
    submission.stations.map((station) => [
      station.id,
      { station, state: 'submitted', comment: earlier.get(station.id), undone: [] },
    ]),
  );
  const move = (ids: string[], from: StationState, change: (applied: Applied) => Partial<Applied>): void => {
    for (const applied of ids.flatMap((id) => byId.get(id) ?? []))
      if (applied.state === from) Object.assign(applied, change(applied));
  };
  for (const act of rest) {
    if (act.type === 'decide') {
      const comments = new Map(act.comments.map((comment) => [comment.id, comment]));
      const outcomes = { cleared: act.clear, returned: act.return, requested: act.request };
      for (const state of ['cleared', 'returned', 'requested'] as const)
        move(outcomes[state], 'submitted', ({ station }) => ({
          state,
          settledBy: act,
          comment: comments.get(station.id),
        }));
    } else if (act.type === 'withdraw')
      move(act.assignments, 'submitted', () => ({ state: 'withdrawn', settledBy: act }));
    else if (act.type === 'reopen')
      move(act.assignments, 'requested', ({ settledBy = act, comment, undone }) => ({
        ...{ state: 'submitted', settledBy: undefined, comment: undefined },
        undone: [...undone, { decision: settledBy, comment: comment?.text, by: act }],
      }));
  }
  return { comment: submission.comment, stations: [...byId.values()] };
}
