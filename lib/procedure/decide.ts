import { dayIn } from '@/lib/arrangement/day';
import { Refusal } from '@/lib/i18n/problem';
import type { Act, Command, Context, RequestFile } from './act';
import { detailsOf, fieldProblems, refuseInvalid, type Draft } from './check-fields';
import { chooseAssignments } from './choose-assignments';
import { decideCorrection } from './decide-correction';
import { hostsBoth, isReceipt, partyOf } from './whose-act';

/** Turns a command into the act to append, or throws a `Refusal`: forbidden first, then invalid, then a conflict. */
export function decide(file: RequestFile, command: Command, context: Context): Act {
  const { actingParty, hostedParties, now } = context;
  const { type } = command;
  const party = partyOf(type, file.requestingParty) ?? command.party ?? actingParty;
  const values = { party: { party } };
  const isOthers = party !== actingParty;
  if (!hostedParties.includes(actingParty) || (isOthers && hostedParties.includes(party) && !isReceipt(type))) {
    throw new Refusal('forbidden', { code: 'act-of-other-party', values });
  }
  if (type === 'correct') return decideCorrection(file, command, context);

  const today = dayIn(party, now);
  const draft: Draft = {
    ...detailsOf(command),
    type,
    party,
    on: command.on ?? today,
    assignments: command.assignments,
  };
  const problems = fieldProblems(file, draft, today, context);
  if (hostsBoth(hostedParties) && !command.hasAttachment && (isOthers || draft.on < today)) {
    problems.push({ code: isOthers ? 'act-needs-proof' : 'act-needs-attachment', field: 'attachments', values });
  }
  refuseInvalid(problems);

  const assignments = chooseAssignments(file, draft, context);
  return { number: file.acts.length + 1, ...draft, assignments, enteredOn: today, enteredBy: actingParty };
}
