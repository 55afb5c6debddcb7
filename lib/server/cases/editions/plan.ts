import { addDays, startOfDayIn, type Day } from '@/lib/arrangement/day';
import type { Edition } from '@/lib/arrangement/edition';
import { SIGNED_ON } from '@/lib/arrangement/figures';
import { editionChangesSchema } from '@/lib/arrangement/revise-edition';
import { editionsAdded } from '@/lib/arrangement/succession';
import { Refusal } from '@/lib/i18n/problem';
import { currentState, type RequestFile } from '@/lib/procedures/request';
import { firstSentOn } from '@/lib/procedures/request/assignment-edition';
import { movesBetween, type Move } from '@/lib/procedures/request/moved-dates';
import type { Actor } from '../../accounts/actor';
import { isAdmin, requireRole } from '../../accounts/roles';
import { db } from '../../database/client';
import { editionsKnownTo, storedEditions, type StoredEdition } from '../../editions/in-force';
import { now } from '../../platform/clock';
import { parseInput, withoutEmpty } from '../../platform/input';
import { readRequest, type StoredRequest } from '../requests/stored-request';

/** A request that was sent on or after the new edition's first day. */
export interface Reached {
  request: StoredRequest;
  /** As it will be read once the edition is entered. */
  file: RequestFile;
  moves: Move[];
}

export interface Plan {
  before: Edition[];
  /** The edition itself, then those of later days that it states anew. */
  added: [StoredEdition, ...StoredEdition[]];
  reached: Reached[];
}

/** What entering an edition would store and move. Nothing is written. */
export async function planEdition(actor: Actor, input: unknown): Promise<Plan> {
  requireRole(actor, isAdmin);
  const changes = parseInput(editionChangesSchema, withoutEmpty(input));
  if (changes.inForceFrom < SIGNED_ON) {
    const values = { day: { day: SIGNED_ON } };
    throw new Refusal('invalid', { code: 'entry-before-signing', field: 'inForceFrom', values });
  }
  const stored = await storedEditions();
  const [own, ...restated] = editionsAdded(stored, changes);
  const requests = await requestsSentFrom(changes.inForceFrom);
  const recordedAt = now();
  const entry = {
    sentAlready: Object.fromEntries(requests.map(({ reference, file }) => [reference, file.acts.length])),
    ...{ enteredBy: actor.party, authorName: actor.name, recordedAt },
  };
  const added: Plan['added'] = [{ ...own, ...entry }, ...restated.map((each) => ({ ...each, ...entry }))];
  const reached = requests.map((request) => {
    const start = { reference: request.reference, requestingParty: request.file.requestingParty };
    const file = { ...request.file, editions: editionsKnownTo(start, [...stored, ...added]) };
    return {
      request,
      file,
      moves: movesBetween(currentState(request.file, recordedAt), currentState(file, recordedAt)),
    };
  });
  return { before: stored.map(({ edition }) => edition), added, reached };
}

async function requestsSentFrom(day: Day): Promise<StoredRequest[]> {
  // No act is dated after the day of its entry, in whichever zone, so older files need not be read.
  const recent = { acts: { some: { recordedAt: { gte: startOfDayIn('RUS', addDays(day, -1)) } } } };
  const rows = await db().request.findMany({
    where: { case: recent },
    select: { id: true },
    orderBy: { reference: 'asc' },
  });
  const requests: StoredRequest[] = [];
  for (const { id } of rows) {
    const request = await readRequest({ id });
    if (request && [...firstSentOn(request.file).values()].some((sentOn) => sentOn >= day)) requests.push(request);
  }
  return requests;
}
