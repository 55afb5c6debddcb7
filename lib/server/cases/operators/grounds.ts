import { saidOf, sharedConditionsTest, type RequestState } from '@/lib/procedures/request';
import type { StandingRelease } from '../../register/releases';

export const RELEASE_KINDS = ['refusal', 'conditions'] as const;

/** What the other Party said of an assignment, and its operator does not see unless an officer passes it on. */
export interface Ground {
  kind: (typeof RELEASE_KINDS)[number];
  source: string;
  /** The acts that said it. */
  acts: number[];
}

/** By assignment: the standing refusals, and the conditions that were written for several operators. */
export function groundsOf(state: RequestState): Map<string, Ground> {
  const isShared = sharedConditionsTest(state);
  const objections = state.acts
    .map((act, place) => ({ act, place }))
    .filter(({ act }) => act.type === 'object' && !act.voided)
    .map(({ act, place }) => {
      const irregular = new Set(act.flags.flatMap((flag) => (flag.kind === 'irregular' ? flag.assignments : [])));
      return { act, place, ids: new Set(act.assignments.filter((id) => !irregular.has(id))) };
    });
  const places = new Map(state.acts.map(({ number }, place) => [number, place]));
  const grounds = new Map<string, Ground>();
  for (const assignment of state.assignments) {
    const { id, status, outcome, round, counterProposal } = assignment;
    if (outcome?.conditions && isShared(assignment)) {
      const accepted = outcome.basis === 'counter-proposal-accepted' ? counterProposal?.act : undefined;
      const acts = [outcome.act, accepted].flatMap((number) => number ?? []);
      grounds.set(id, { kind: 'conditions', source: outcome.conditions, acts });
    } else if (status === 'objected' && round) {
      const opened = places.get(round.openedBy) ?? -1;
      const acts = objections.filter(({ place, ids }) => place > opened && ids.has(id)).map(({ act }) => act);
      const texts = acts.map((act) => saidOf(act, id)).flatMap((said) => [said.calculations, said.counterProposal]);
      const source = [...new Set(texts)].filter(Boolean).join('\n\n');
      grounds.set(id, { kind: 'refusal', source, acts: acts.map(({ number }) => number) });
    }
  }
  return grounds;
}

/** A release belongs to the answer that it was made from, and to no later one, even in the same words. */
export function holdsFor(release: StandingRelease | undefined, ground: Ground | undefined): release is StandingRelease {
  if (!release || release.kind !== ground?.kind || release.source !== ground.source) return false;
  return ground.acts.every((number) => release.groundActs.includes(number));
}
