import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../accounts/actor';
import { db } from '../database/client';
import type { Prisma } from '../database/generated/client';
import { isReference } from '../references';

export type StoredApplication = Prisma.ApplicationGetPayload<{ include: { items: true } }>;

/** An application is between one operator and its own administration. */
export function applicationsVisibleTo({ party, operator }: Actor): Prisma.ApplicationWhereInput {
  return operator ? { party, operator: operator.name } : { party };
}

export async function visibleApplication(actor: Actor, reference: string): Promise<StoredApplication> {
  const where = { reference, ...applicationsVisibleTo(actor) };
  const application =
    isReference(reference) &&
    (await db().application.findFirst({ where, include: { items: { orderBy: { position: 'asc' } } } }));
  if (!application) throw new Refusal('not-found', { code: 'not-found' });
  return application;
}
