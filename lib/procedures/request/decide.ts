import { dayIn } from '@/lib/arrangement/day';
import { isParty, type Party } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import type { Act, ActType, Command, Context, RequestFile } from './act';
import { detailsOf, fieldProblems, strayTerms, type Draft } from './check-fields';
import { chooseAssignments } from './choose-assignments';
import { decideCorrection, hostsBoth, nextEntry, refuseInvalid } from '@/lib/record/decide-correction';
import { correctionRules } from './decide-correction';
import { isReceipt, partyOf } from './whose-act';

/** Whose act this would be. Nobody acts in the name of the other hosted Party, though either may record a receipt. */
export function requireOwnSide(file: RequestFile, type: ActType, named: unknown, context: Context): Party {
  const { actingParty, hostedParties } = context;
  const party = partyOf(type, file.requestingParty) ?? (isParty(named) ? named : actingParty);
  const isHostedOthers = party !== actingParty && hostedParties.includes(party) && !isReceipt(type);
  if (isHostedOthers || !hostedParties.includes(actingParty)) {
    throw new Refusal('forbidden', { code: 'act-of-other-party', values: { party: { party } } });
  }
  return party;
}

/** Turns a command into the act to append, or throws a `Refusal`: forbidden first, then invalid, then a conflict. */
export function decide(file: RequestFile, command: Command, context: Context): Act {
  const { actingParty, hostedParties, now } = context;
  const { type } = command;
  const party = requireOwnSide(file, type, command.party, context);
  const values = { party: { party } };
  const isOthers = party !== actingParty;
  if (type === 'correct') return decideCorrection(file.acts, command, context, correctionRules(file, context));

  const today = dayIn(party, now);
  const draft: Draft = {
    ...detailsOf(command),
    type,
    party,
    on: command.on ?? today,
    assignments: command.assignments,
  };
  const problems = [...fieldProblems(file, draft, today, context), ...strayTerms(command)];
  if (hostsBoth(hostedParties) && !command.hasAttachment && (isOthers || draft.on < today)) {
    problems.push({ code: isOthers ? 'act-needs-proof' : 'act-needs-attachment', field: 'attachments', values });
  }
  refuseInvalid(problems);

  const assignments = chooseAssignments(file, draft, context);
  return { ...nextEntry(file.acts, party, context), ...draft, assignments };
}
