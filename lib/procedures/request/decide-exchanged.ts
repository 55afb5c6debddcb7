import { dayIn, isDay, type Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import type { Act, Command, Context, Origin, RequestFile } from './act';
import { detailsOf, fieldProblems, strayTerms } from './check-fields';
import { applyCorrections, rootOf } from '@/lib/record/corrections';
import { correctionOf, refuseInvalid, shapeProblems } from '@/lib/record/decide-correction';
import { correctionRules } from './decide-correction';
import { authorOf, nextTurn, turnOf } from '@/lib/record/order';
import { isReceipt, partyOf } from './whose-act';

/**
 * The act of an exchange file. Its own installation has held it to the procedure, and what it answers may still be on
 * its way, so only its values are checked: were it judged against today's record, the order of the files would matter.
 */
export function decideExchanged(
  file: RequestFile,
  command: Command,
  { turn, ...origin }: Origin & { turn?: number },
  context: Context,
): Act {
  const { type, assignments = [] } = command;
  const party = type === 'correct' ? origin.party : (partyOf(type, file.requestingParty) ?? origin.party);
  const today = dayIn(party, context.now);
  const on = command.on ?? today;
  const entry = {
    number: file.acts.length + 1,
    type,
    party,
    on,
    assignments: [...new Set(assignments)],
    enteredOn: today,
    enteredBy: context.actingParty,
    turn: turnAmong(file, origin, assignments, hasTypedLetter(file, origin.party, on) ? undefined : turn, context.now),
    origin,
  };
  // A file never speaks for us. Proof that we received a letter is the sender's to give.
  if (party !== origin.party && !isReceipt(type))
    throw new Refusal('invalid', { code: 'exchange-damaged', field: 'file' });
  if (type === 'correct') return correction(file, command, entry, context);
  const act = { ...detailsOf(command), ...entry };
  refuseInvalid([...fieldProblems(file, act, today, context), ...strayTerms(command)]);
  return act;
}

/**
 * Whether a letter of this Party's, of that day, was typed in here. Its turn says when it was typed, not when it was
 * made, so the two installations' turns cannot be compared on that day.
 */
export function hasTypedLetter({ acts }: RequestFile, party: Party, day: Day): boolean {
  // An ordinary letter names no assignment, and bears on the order of nothing.
  return acts.some(
    (act) =>
      act.assignments.length > 0 &&
      act.party === party &&
      authorOf(act) !== party &&
      act.on === day &&
      !isReceipt(act.type),
  );
}

/** Their acts keep their order, whatever turns the files state or leave out. */
function turnAmong(
  file: RequestFile,
  { number }: Origin,
  assignments: string[],
  stated: number | undefined,
  now: Date,
): number {
  let turn = stated ?? nextTurn(file.acts, now);
  const named = new Set(assignments);
  for (const act of file.acts) {
    if (act.origin && act.assignments.some((id) => named.has(id)))
      turn = (act.origin.number < number ? Math.max : Math.min)(turn, turnOf(act));
  }
  return turn;
}

function correction(file: RequestFile, command: Command, entry: Act, context: Context): Act {
  const target = file.acts.find(({ number }) => number === command.corrects);
  if (!target) throw new Refusal('invalid', { code: 'correction-needs-act', field: 'corrects' });
  if (!isDay(entry.on) || entry.on > entry.enteredOn)
    refuseInvalid(fieldProblems(file, entry, entry.enteredOn, context));
  const root = rootOf(file.acts, target);
  const rules = correctionRules(file, context);
  refuseInvalid(shapeProblems(command, target, rules.replaceable(root)));
  const act = rules.complete(correctionOf(entry, command, target), target);
  // Which assignments have changed characteristics may rest on a correction that is still on its way.
  const result = applyCorrections([...file.acts, act]).find(({ number }) => number === root.number);
  const problems = rules.problemsOf(result!);
  refuseInvalid(problems.filter(({ code }) => code !== 'act-stray-station'));
  return act;
}
