import { Refusal } from '@/lib/i18n/problem';
import { sentPart, type RequestFile } from '@/lib/procedures/request';
import { isUndone } from '@/lib/procedures/request/past';
import type { Actor } from '../../accounts/actor';
import { isOfficer, isStaff, requireRole } from '../../accounts/roles';
import { db } from '../../database/client';
import type { Prisma } from '../../database/generated/client';
import { isReference } from '../../platform/references';
import { readRequest, type StoredRequest } from './stored-request';

/** Staff see what has been sent, and their own Party's drafts. Operators see no request: it may hold a competitor's plans. */
export function requestsVisibleTo(actor: Actor): Prisma.RequestWhereInput {
  return isStaff(actor) ? { OR: [{ sent: true }, { enteredBy: actor.party, undone: false }] } : { id: { in: [] } };
}

/** The record of an import that was undone is in no list, and still opens by its reference. */
function readableBy(actor: Actor): Prisma.RequestWhereInput {
  return isStaff(actor) ? { OR: [{ sent: true }, { enteredBy: actor.party }] } : requestsVisibleTo(actor);
}

export async function visibleRequest(actor: Actor, reference: string): Promise<StoredRequest> {
  const request = isReference(reference) && (await readRequest({ reference, ...readableBy(actor) }));
  if (!request) throw new Refusal('not-found', { code: 'not-found' });
  return request;
}

/** For what belongs to a request but needs none of its record. */
export async function visibleRequestId(actor: Actor, reference: string): Promise<string> {
  const where = { reference, ...readableBy(actor) };
  const request = isReference(reference) && (await db().request.findFirst({ where, select: { id: true } }));
  if (!request) throw new Refusal('not-found', { code: 'not-found' });
  return request.id;
}

/** What is not theirs to see is absent before it is forbidden. */
export async function requestToActOn(actor: Actor, reference: string): Promise<StoredRequest> {
  const request = await visibleRequest(actor, reference);
  requireRole(actor, isOfficer);
  if (isUndone(request.file.acts)) throw new Refusal('conflict', { code: 'past-undone' });
  return request;
}

export function fileSeenBy({ party }: Actor, { file, enteredBy }: StoredRequest): RequestFile {
  return party === enteredBy ? file : sentPart(file);
}
