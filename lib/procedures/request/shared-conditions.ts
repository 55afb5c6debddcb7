import type { AssignmentState, RequestState } from './state';
import { saidOf } from './particulars';

/** Tells whether an assignment's conditions were written for another operator's assignments too, and so may speak of them. */
export function sharedConditionsTest({ acts, assignments }: RequestState): (assignment: AssignmentState) => boolean {
  // Spacing still counts here: two operators on file may differ in nothing else, and to withhold is the safe error.
  const operatorOf = new Map(assignments.map(({ id, station }) => [id, station.operator?.toLowerCase()]));
  const shared = new Set<string | undefined>();
  for (const act of acts) {
    const readers = new Map<string, string | undefined>();
    for (const id of act.assignments) {
      const said = saidOf(act, id);
      // A row's text is joined to what the act says of all, and that may speak of any of them.
      for (const text of [act.conditions, act.counterProposal, said.conditions, said.counterProposal]) {
        if (text === undefined) continue;
        if (!readers.has(text)) readers.set(text, operatorOf.get(id));
        else if (readers.get(text) !== operatorOf.get(id)) shared.add(text);
      }
    }
    if ([act.conditions, act.counterProposal].some((text) => shared.has(text)))
      for (const id of act.assignments) shared.add(saidOf(act, id).conditions ?? saidOf(act, id).counterProposal);
  }
  return ({ outcome }) => outcome?.conditions !== undefined && shared.has(outcome.conditions);
}
