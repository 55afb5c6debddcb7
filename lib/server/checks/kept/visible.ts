import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../../accounts/actor';
import type { Prisma } from '../../database/generated/client';

type Holder = Pick<Actor, 'id' | 'party' | 'operator'>;

/** Staff share their checks within their Party, and an operator's are not even for staff: they are its plans. */
export function circleOf({ party, operator }: Holder): { party: Holder['party']; owner: string } {
  return { party, owner: operator?.id ?? 'office' };
}

export const notKept = (): Refusal => new Refusal('not-found', { code: 'check-not-kept' });

/** A saved check of the holder's circle, or a result that the holder was given. */
export function visibleCheck(holder: Holder, id: string): Prisma.KeptCheckWhereInput {
  if (!z.uuid().safeParse(id).success) throw notKept();
  return { id, ...circleOf(holder), OR: [{ name: { not: null } }, { userId: holder.id }] };
}
