import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../../accounts/actor';
import type { Prisma } from '../../database/generated/client';
import { isReference } from '../../platform/references';
import { readApplication, type StoredApplication } from './stored-application';

/** An application is between one operator and its own administration. */
export function applicationsVisibleTo({ party, operator }: Actor): Prisma.ApplicationWhereInput {
  return operator ? { party, operator: operator.name } : { party };
}

/** With what is for staff alone, which `getApplication` and `viewApplication` keep from an operator. */
export async function visibleApplication(actor: Actor, reference: string): Promise<StoredApplication> {
  const application = isReference(reference) && (await readApplication({ reference, ...applicationsVisibleTo(actor) }));
  if (!application) throw new Refusal('not-found', { code: 'not-found' });
  return application;
}
