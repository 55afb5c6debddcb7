import type { Party } from '@/lib/arrangement/party';
import type { Amendment } from '@/lib/compliance/amendment';
import { groupBy } from '@/lib/compliance/register';
import { wordsFor, type Words } from '@/lib/i18n/words';
import { describeAmendment } from '@/lib/wording/kept-check';
import type { Listing } from './listing';

/** When a check was made, by whom and of what, and how its stations differ from their source. */
export interface Provenance {
  checkedAt: string;
  /** In whose capital the time is told. */
  party: Party;
  author: string;
  source: string;
  amendments: readonly Amendment[];
}

const COLUMNS = ['changes_made', 'checked_at', 'checked_by', 'checked_file'];

export function describeProvenance(
  { checkedAt, party, author, source }: Omit<Provenance, 'amendments'>,
  words: Words,
): string {
  return words.t('keptChecks.provenance', { time: words.time(checkedAt, party), author, source });
}

/** In every row, since a table has nowhere else for it, and rows get copied out. */
export function withProvenance(listing: Listing, provenance: Provenance, words: Words): Listing {
  const { checkedAt, author, source } = provenance;
  const byId = groupBy(provenance.amendments, ({ before }) => before.id);
  const changesTo = (id: string, language: Words): string =>
    (byId.get(id) ?? []).map((amendment) => describeAmendment(amendment, language)).join(' ');
  // A notice is in ISO-8859-1.
  const english = wordsFor('en');
  const origin = describeProvenance(provenance, english);
  const items = listing.items.map((item) => ({
    ...item,
    details: {
      ...item.details,
      changes_made: changesTo(item.station.id, words),
      checked_at: checkedAt,
      checked_by: author,
      checked_file: source,
    },
    remark: `${origin} ${changesTo(item.station.id, english)}`.trim(),
  }));
  return { ...listing, items, detailColumns: [...listing.detailColumns, ...COLUMNS] };
}
