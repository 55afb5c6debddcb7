import type { Actor } from '@/lib/server/accounts/actor';
import type { Entry } from '@/lib/server/register/entry';
import { purposeOf } from '../../check/purpose';

/** A change replaces an entry that stands, and is made by one who may apply or file for its Party. */
export function mayChange(actor: Actor, { station, basis, state, fallenAway }: Entry): boolean {
  const stands = !fallenAway && basis !== 'pending' && state !== 'ceased';
  return stands && purposeOf(actor).draftsFor.includes(station.party);
}
