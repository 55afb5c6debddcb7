import { Refusal } from '@/lib/i18n/problem';
import type { Agent } from '@/lib/procedures/preliminary';
import { withoutStaffOnly } from '@/lib/record/chain';
import type { Actor } from '../../accounts/actor';
import { isOfficer, isOperator, isStaff, requireRole } from '../../accounts/roles';
import type { Prisma } from '../../database/generated/client';
import { isReference } from '../../platform/references';
import { readCase, type StoredCase } from './stored-case';

/** Both Parties' staff see every case, since each needs their approval. An operator sees those that it is part of. */
export function casesVisibleTo(actor: Actor): Prisma.PreliminaryCaseWhereInput {
  if (isStaff(actor)) return {};
  const id = { in: actor.operator ? [actor.operator.id] : [] };
  return { OR: [{ proposerId: id }, { counterpartId: id }] };
}

export async function getPreliminary(actor: Actor, reference: string): Promise<StoredCase> {
  const found = isReference(reference) && (await readCase({ reference, ...casesVisibleTo(actor) }));
  if (!found) throw new Refusal('not-found', { code: 'not-found' });
  return isStaff(actor) ? found : { ...found, chain: found.chain.map(withoutStaffOnly) };
}

export function takesPart(user: Pick<Actor, 'role'>): boolean {
  return isOfficer(user) || isOperator(user);
}

/** What is not theirs to see is absent before it is forbidden. */
export async function preliminaryToActOn(actor: Actor, reference: string): Promise<StoredCase> {
  const found = await getPreliminary(actor, reference);
  requireRole(actor, takesPart);
  return found;
}

export function agentOf(actor: Actor): Agent {
  const { party, hostedParties } = actor;
  return { party, hostedParties, capacity: isOperator(actor) ? 'operator' : 'administration' };
}
