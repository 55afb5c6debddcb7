import { differences } from '@/lib/compliance/differences';
import type { Station } from '@/lib/compliance/station';
import type { Offer } from './act';

export interface OfferChanges {
  added: Station[];
  removed: Station[];
  changed: [earlier: Station, later: Station][];
  terms: boolean;
}

export function changesBetween(earlier: Offer, later: Offer): OfferChanges {
  const before = new Map(earlier.stations.map((station) => [station.id, station]));
  const kept = new Set(later.stations.map(({ id }) => id));
  return {
    added: later.stations.filter(({ id }) => !before.has(id)),
    removed: earlier.stations.filter(({ id }) => !kept.has(id)),
    changed: later.stations.flatMap((station): OfferChanges['changed'] => {
      const was = before.get(station.id);
      return was && differences(was, station).length > 0 ? [[was, station]] : [];
    }),
    terms: earlier.terms !== later.terms,
  };
}

export function isUnchanged(earlier: Offer, later: Offer): boolean {
  const { added, removed, changed, terms } = changesBetween(earlier, later);
  return !terms && added.length + removed.length + changed.length === 0;
}
