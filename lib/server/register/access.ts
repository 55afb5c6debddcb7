import { PARTIES, type Party } from '@/lib/arrangement/party';
import { wordsFor } from '@/lib/i18n/words';
import type { Actor } from '../accounts/actor';
import { entriesOwnedBy, owns } from '../accounts/operator-names';
import { isStaff } from '../accounts/roles';
import type { Prisma, RegisterEntry as Row } from '../database/generated/client';
import type { Terms } from './entry';

export type Reader = Pick<Actor, 'party' | 'role' | 'operator' | 'hostedParties'> & { locale?: string | null };

/** The Parties whose register these staff keep: their own, and one that is not hosted. */
export function partiesKeptBy({ party, hostedParties }: Reader): Party[] {
  return PARTIES.filter((one) => one === party || !hostedParties.includes(one));
}

/** Operators compete, so each sees its own entries alone. Of another hosted Party, staff see what was put to theirs. */
export function entriesVisibleTo(reader: Reader): Prisma.RegisterEntryWhereInput {
  if (isStaff(reader)) return { OR: [{ party: { in: partiesKeptBy(reader) } }, { shared: true }] };
  return reader.operator ? { party: reader.party, ...entriesOwnedBy(reader.operator) } : { id: { in: [] } };
}

/** `entriesVisibleTo` for a row in hand. */
export function maySee(reader: Reader, { party, operator, shared }: Row): boolean {
  if (isStaff(reader)) return shared || partiesKeptBy(reader).includes(party);
  return party === reader.party && reader.operator !== null && owns(reader.operator, operator);
}

/** An operator is told that there are conditions, but not their text where it may speak of a competitor's stations. */
export function toldTo<Told extends Terms>({ operator, locale }: Reader, terms: Told): Told {
  if (!operator || !terms.conditionsShared) return terms;
  return { ...terms, conditions: wordsFor(locale).t('application.conditionsWithheld') };
}
