import { z } from 'zod';
import type { LetterStanding, StopReason } from '@/lib/procedures/letter-stop';
import { currentState } from '@/lib/procedures/request';
import { standingOfLetter } from '@/lib/procedures/request/letter-standing';
import { readStored } from '@/lib/record/stored';
import { now } from '../../platform/clock';
import { readRequest, type StoredRequest } from '../requests/stored-request';
import { actsOfLetter, requestsOfLetter } from './stored';

const writtenPart = z.object({
  reference: z.string(),
  act: z.number(),
  afterAct: z.number().optional(),
  editions: z.number().optional(),
  assignments: z.array(z.string()).optional(),
});
type WrittenPart = z.infer<typeof writtenPart>;

/** What the mail of a letter of answers was written from. One that was written anew names its rows. */
const basisSchema = z.object({ parts: z.array(writtenPart), assignments: z.array(z.string()) });

/** An id is unique only within its request. */
const rowName = (reference: string, id: string): string => `${id} (${reference})`;

export function basisOf(parts: WrittenPart[]): z.infer<typeof basisSchema> {
  return {
    parts,
    assignments: parts.flatMap(({ reference, assignments = [] }) => assignments.map((id) => rowName(reference, id))),
  };
}

export async function readLetterRequests(id: string): Promise<StoredRequest[]> {
  const requests = [];
  for (const each of await requestsOfLetter(id)) requests.push((await readRequest({ id: each.id }))!);
  return requests;
}

export interface ActStanding extends LetterStanding {
  request: StoredRequest;
  number: number;
  /** The mail speaks of this act. */
  isWritten: boolean;
}

export function standingsOfActs(requests: StoredRequest[], id: string, basis: unknown): ActStanding[] {
  const { parts } = readStored(basisSchema, basis);
  return requests.flatMap((request) => {
    const today = currentState(request.file, now()).day;
    return actsOfLetter(request, id).map(({ number }): ActStanding => {
      const written = parts.find(({ reference, act }) => reference === request.reference && act === number);
      const { reason, needed } = standingOfLetter(request.file, written ?? { act: number }, today);
      const said = new Set(written ? (written.assignments ?? needed) : []);
      const lacks = needed.some((each) => !said.has(each));
      const own = lacks ? ({ kind: 'untrue', code: 'corrected' } as const) : written && reason;
      return { request, number, needed, reason: own, isWritten: written !== undefined };
    });
  });
}

/** The letter is one: it is stopped if any act in it is untrue or missing from it, or if none is needed any more. */
export function standingOfAnswers(requests: StoredRequest[], id: string, basis: unknown): LetterStanding {
  const acts = standingsOfActs(requests, id, basis);
  const needed = acts.flatMap(({ request, needed: ids }) => ids.map((each) => rowName(request.reference, each)));
  const reasons = acts.flatMap(({ reason }) => reason ?? []);
  const untrue = reasons.find(({ kind }) => kind === 'untrue');
  const isPartlyVoid = untrue?.code === 'voided' && needed.length > 0;
  const needless = acts.every(({ reason, isWritten }) => reason ?? !isWritten) ? reasons[0] : undefined;
  const reason: StopReason | undefined = isPartlyVoid ? { kind: 'untrue', code: 'corrected' } : (untrue ?? needless);
  return { reason, needed };
}
