import { PARTIES, type Party } from '@/lib/arrangement/party';
import type { Actor } from '../accounts/actor';
import { isStaff } from '../accounts/roles';
import type { Prisma, RegisterEntry as Row } from '../database/generated/client';

export type Reader = Pick<Actor, 'party' | 'role' | 'operator' | 'hostedParties'>;

/** The Parties whose register these staff keep: their own, and one that is not hosted. */
export function partiesKeptBy({ party, hostedParties }: Reader): Party[] {
  return PARTIES.filter((one) => one === party || !hostedParties.includes(one));
}

/** Operators compete, so each sees its own entries alone. Of another hosted Party, staff see what was put to theirs. */
export function entriesVisibleTo(reader: Reader): Prisma.RegisterEntryWhereInput {
  if (isStaff(reader)) return { OR: [{ party: { in: partiesKeptBy(reader) } }, { shared: true }] };
  return reader.operator ? { party: reader.party, operator: reader.operator.name } : { id: { in: [] } };
}

/** `entriesVisibleTo` for a row in hand. */
export function maySee(reader: Reader, { party, operator, shared }: Row): boolean {
  if (isStaff(reader)) return shared || partiesKeptBy(reader).includes(party);
  return party === reader.party && operator === reader.operator?.name;
}
