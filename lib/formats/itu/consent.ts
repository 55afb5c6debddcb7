import { otherParty, type Party } from '@/lib/arrangement/party';
import { LIMIT_NAMES, type Limits } from '@/lib/compliance/limits';
import { isCoordinated } from '@/lib/compliance/register';
import type { Basis } from '@/lib/compliance/result';

export interface Consent {
  basis?: Basis;
  limits?: Limits;
  excludes820To821Mhz?: boolean;
}

/** A notice cannot say that a part of the emission is not agreed, so such a consent names nobody. */
export function agreeingParty(party: Party, { basis, excludes820To821Mhz }: Consent): Party | undefined {
  return basis && isCoordinated(basis) && !excludes820To821Mhz ? otherParty(party) : undefined;
}

/** A notice has no key for a limit or for silence. Its figures keep to the limits, and its remark names them. */
export function consentRemark({ basis, limits, excludes820To821Mhz }: Consent): string | undefined {
  const named = LIMIT_NAMES.flatMap((name) => (limits?.[name] === undefined ? [] : `${name} at most ${limits[name]}`));
  const remarks = [
    named.length > 0 && `Limits of the consent: ${named.join('; ')}`,
    basis === 'deemed-agreed' && 'Deemed agreed under Article 4 of the bilateral Arrangement',
    excludes820To821Mhz && 'The consent does not cover 820-821 MHz',
  ];
  return remarks.filter(Boolean).join('. ') || undefined;
}
