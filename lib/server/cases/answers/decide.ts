import { dayIn, type Day } from '@/lib/arrangement/day';
import { isRefusal, Refusal } from '@/lib/i18n/problem';
import { decide, type Act, type Command, type RequestFile } from '@/lib/procedures/request';
import { forbiddenAssignments } from '@/lib/procedures/request/choose-assignments';
import { partyOf } from '@/lib/procedures/request/whose-act';
import type { Actor } from '../../accounts/actor';
import { contextOf } from '../../ledger/correct';
import { todayIn } from '../../platform/clock';
import { fileSeenBy } from '../requests/access';
import type { StoredRequest } from '../requests/stored-request';
import { aboutRow, MOST_PROBLEMS, type Row } from './rows';

/** What a letter, or its correction, adds to one request. */
export interface Part {
  request: StoredRequest;
  acts: Act[];
}

export const withActs = (file: RequestFile, acts: Act[]): RequestFile => ({ ...file, acts: [...file.acts, ...acts] });

/** An act for exactly these rows: one that the procedure forbids refuses the letter, and is never left out. */
export function decideRows(actor: Actor, { request, acts }: Part, command: Command, rows: Row[]): Act {
  const file = withActs(fileSeenBy(actor, request), acts);
  const context = contextOf(actor);
  let refusal: Refusal | undefined;
  try {
    const act = decide(file, command, context);
    if (act.assignments.length === rows.length) return act;
  } catch (error) {
    if (!isRefusal(error) || error.kind !== 'conflict' || error.problems[0].code === 'act-before-answered') throw error;
    refusal = error;
  }
  const party = partyOf(command.type, file.requestingParty)!;
  const forbidden = forbiddenAssignments(
    file,
    { ...command, party, on: command.on ?? dayIn(party, context.now) },
    context,
  );
  const [first, ...rest] = rows.flatMap((row) => {
    const problem = forbidden.get(row.id);
    return problem ? aboutRow(row, 'outcome', problem) : [];
  });
  throw first ? new Refusal('conflict', first, ...rest.slice(0, MOST_PROBLEMS)) : refusal;
}

/** Judges every request, since what is invalid in a later one is reported before a conflict in an earlier one. */
export function decideParts(requests: StoredRequest[], decidePart: (part: Part) => void): Part[] {
  let conflict: Refusal | undefined;
  const parts = requests.map((request) => {
    const part: Part = { request, acts: [] };
    try {
      decidePart(part);
    } catch (error) {
      if (!isRefusal(error) || error.kind !== 'conflict') throw error;
      conflict ??= error;
    }
    return part;
  });
  if (conflict) throw conflict;
  return parts.filter(({ acts }) => acts.length > 0);
}

export function requireArrival({ party }: Actor, on: Day, arrivedOn: Day | undefined): void {
  // Latvia's day may not have begun when Moscow's letter is entered, so its own date is always possible.
  if (arrivedOn && arrivedOn !== on && (arrivedOn < on || arrivedOn > todayIn(party)))
    throw new Refusal('invalid', { code: 'answer-arrival', field: 'arrivedOn', values: { on: { day: on } } });
}
