import type { Day } from '@/lib/arrangement/day';
import { otherParty, type Party } from '@/lib/arrangement/party';
import type { Limits } from '@/lib/compliance/limits';
import type { Station } from '@/lib/compliance/station';
import { withoutBlanks } from '@/lib/record/corrections';
import { nextEntry } from '@/lib/record/decide-correction';
import type { Act, Context } from './act';
import { groupBy } from './group';
import type { Past } from './past';

export interface PastResult {
  outcome: 'agree' | 'object' | 'silence' | 'withdraw' | 'open';
  conditions?: string;
  limits?: Limits;
  /** The grounds of a refusal, and remarks that bind nobody. */
  reason?: string;
}

export interface PastAssignment extends PastResult {
  station: Station;
  sentOn?: Day;
  receivedOn?: Day;
  answeredOn?: Day;
  requestLetter?: string;
  answerLetter?: string;
}

export interface PastCase {
  number: string;
  year: string;
  requestingParty: Party;
  assignments: PastAssignment[];
}

type Step = Pick<Act, 'type' | 'party' | 'on' | 'letter' | 'reason'> & Pick<Past, 'standIn' | 'bySilence'>;
const ORDER = ['send', 'receipt', 'agree', 'object', 'withdraw'];

function stepsOf({ year, requestingParty }: PastCase, row: PastAssignment): Step[] {
  const { outcome, sentOn, receivedOn, answeredOn, reason } = row;
  const affected = otherParty(requestingParty);
  const dated = (day: Day | undefined, standIn: Day): Pick<Step, 'on' | 'standIn'> =>
    day ? { on: day } : { on: standIn, standIn };
  const send = dated(sentOn, `${year}-01-01`);
  const steps: Step[] = [
    {
      type: 'send',
      party: requestingParty,
      letter: row.requestLetter,
      reason: outcome === 'open' ? reason : undefined,
      ...send,
    },
  ];
  if (receivedOn) steps.push({ type: 'receipt', party: affected, on: receivedOn });
  if (outcome === 'open') return steps;
  const end = { letter: row.answerLetter, reason, ...dated(answeredOn, receivedOn ?? send.on) };
  const party = outcome === 'withdraw' ? requestingParty : affected;
  return [
    ...steps,
    outcome === 'silence' ? { type: 'agree', party, bySilence: true, ...end } : { type: outcome, party, ...end },
  ];
}

/** The acts that an old case's rows attest and no others, after any `earlier` ones of an import that was undone. */
export function pastActs(
  old: PastCase,
  source: Pick<Past, 'importId' | 'fileName'>,
  context: Context,
  earlier: Act[] = [],
): Act[] {
  const all = old.assignments
    .flatMap((row) => stepsOf(old, row).map((step) => ({ step, row })))
    .sort(({ step: a }, { step: b }) => a.on.localeCompare(b.on) || ORDER.indexOf(a.type) - ORDER.indexOf(b.type));
  const acts = [...earlier];
  for (const group of groupBy(all, ({ step }) => JSON.stringify(step)).values()) {
    const { standIn, bySilence, ...step } = group[0]!.step;
    const particulars = group.flatMap(({ row: { station, conditions, limits } }) =>
      step.type === 'agree' && conditions ? withoutBlanks({ id: station.id, conditions, limits }) : [],
    );
    acts.push({
      ...nextEntry(acts, step.party, context),
      ...withoutBlanks(step),
      assignments: group.map(({ row }) => row.station.id),
      ...(particulars.length > 0 && { particulars }),
      past: withoutBlanks({ ...source, number: old.number, standIn, bySilence }),
    });
  }
  return acts.slice(earlier.length);
}
