import type { ReactNode } from 'react';
import { Comparison } from '@/app/_stations/characteristics';
import { Facts } from '@/app/_ui/facts';
import type { Station } from '@/lib/compliance/station';
import type { Words } from '@/lib/i18n/words';
import { changesBetween, type Offer } from '@/lib/procedures/preliminary';

export function OfferChanges({ earlier, later, words }: { earlier: Offer; later: Offer; words: Words }): ReactNode {
  const { t } = words;
  const { added, removed, changed, terms } = changesBetween(earlier, later);
  const named = (stations: Station[]): string =>
    words.list(stations.map(({ id, name }) => (name ? t('letter.named', { id, name }) : id)));
  return (
    <div className="space-y-3">
      {added.length > 0 && <p>{t('preliminary.added', { stations: named(added) })}</p>}
      {removed.length > 0 && <p>{t('preliminary.removed', { stations: named(removed) })}</p>}
      {changed.map(([was, is]) => (
        <Comparison key={is.id} earlier={was} later={is} laterLabel={t('comparison.later')} changesOnly />
      ))}
      {terms && (
        <Facts
          facts={[
            [t('preliminary.earlierTerms'), earlier.terms ?? t('preliminary.noTerms')],
            [t('comparison.later'), later.terms ?? t('preliminary.noTerms')],
          ]}
        />
      )}
    </div>
  );
}
