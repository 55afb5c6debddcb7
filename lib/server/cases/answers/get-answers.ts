import { z } from 'zod';
import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import { toRecord } from '@/lib/formats';
import { Refusal } from '@/lib/i18n/problem';
import { saidOf, type Act, type Channel } from '@/lib/procedures/request';
import { withoutBlanks, type Corrected } from '@/lib/record/corrections';
import type { Actor } from '../../accounts/actor';
import { isStaff } from '../../accounts/roles';
import type { StoredRequest } from '../requests/stored-request';
import type { Answer } from './input';
import { requestsNamed } from './rows';
import { actsOfLetter, requestsOfLetter } from './stored';

/** A letter of answers with its corrections applied, in the shape in which one is given. */
export interface StandingAnswers {
  id: string;
  party: Party;
  on: Day;
  arrivedOn?: Day;
  letter?: string;
  channel?: Channel;
  voided: boolean;
  answers: Answer[];
}

/** The letter's requests, and any further ones that `input` names. */
export async function visibleLetter(actor: Actor, id: string, input?: unknown): Promise<StoredRequest[]> {
  const found = isStaff(actor) && z.uuid().safeParse(id).success ? await requestsOfLetter(id) : [];
  if (found.length === 0) throw new Refusal('not-found', { code: 'not-found' });
  return requestsNamed(
    actor,
    input,
    found.map(({ reference }) => reference),
  );
}

/** The act that gives the letter its date and number. */
export function headOf(requests: StoredRequest[], id: string): Corrected<Act> {
  const acts = requests.flatMap((request) => actsOfLetter(request, id));
  return acts.find(({ voided }) => !voided) ?? acts[0]!;
}

export async function getAnswers(actor: Actor, id: string): Promise<StandingAnswers> {
  const requests = await visibleLetter(actor, id);
  const { party, on, arrivedOn, letter, channel, voided } = headOf(requests, id);
  const answers = requests.flatMap((request) => {
    const places = new Map(request.file.stations.map((station, index) => [station.id, index]));
    return actsOfLetter(request, id)
      .flatMap((act) => (act.voided ? [] : answersOf(request.reference, act)))
      .sort((a, b) => places.get(a.id)! - places.get(b.id)!);
  });
  return withoutBlanks({ id, party, on, arrivedOn, letter, channel, voided, answers });
}

function answersOf(reference: string, act: Act): Answer[] {
  const outcome = act.type === 'agree' ? 'agree' : 'object';
  const proposed = new Map(act.stations?.map((station) => [station.id, toRecord(station)]));
  return act.assignments.map((id) => {
    const { conditions, limits, calculations, counterProposal, theirId } = saidOf(act, id);
    const terms = { conditions, limits, calculations, counterProposal, theirId, station: proposed.get(id) };
    return withoutBlanks({ reference, id, outcome, ...terms });
  });
}
