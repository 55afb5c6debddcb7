/** The two Parties, by their ITU symbols. */
export const PARTIES = ['LVA', 'RUS'] as const;
export type Party = (typeof PARTIES)[number];

/** The zone in which each Party's calendar days begin and end. */
export const TIME_ZONES: Record<Party, string> = { LVA: 'Europe/Riga', RUS: 'Europe/Moscow' };

export function otherParty(party: Party): Party {
  return party === 'LVA' ? 'RUS' : 'LVA';
}

export function isParty(value: unknown): value is Party {
  return value === 'LVA' || value === 'RUS';
}
