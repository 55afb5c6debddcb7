import type { AssignmentState, RequestState } from './state';

/** Tells whether an assignment's conditions were written for another operator's assignments too, and so may speak of them. */
export function sharedConditionsTest({ acts, assignments }: RequestState): (assignment: AssignmentState) => boolean {
  // Spacing still counts here: two operators on file may differ in nothing else, and to withhold is the safe error.
  const operatorOf = new Map(assignments.map(({ id, station }) => [id, station.operator?.toLowerCase()]));
  const shared = new Set(
    acts
      .filter((act) => new Set(act.assignments.map((id) => operatorOf.get(id))).size > 1)
      .flatMap(({ conditions, counterProposal }) => [conditions, counterProposal]),
  );
  return ({ outcome }) => outcome?.conditions !== undefined && shared.has(outcome.conditions);
}
