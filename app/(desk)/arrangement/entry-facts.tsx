import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Facts } from '@/app/_ui/facts';
import type { Entry } from '@/lib/arrangement/record';

interface Props {
  entry: Entry & { item: string | null };
  note?: string | null;
}

export async function EntryFacts({ entry, note }: Props): Promise<ReactNode> {
  const { t, day, number } = await getWords();
  const { party, distanceKm } = entry;
  return (
    <Facts
      facts={[
        [t('arrangement.field.party'), party && t(`party.${party}`)],
        [t('arrangement.field.datedOn'), day(entry.datedOn)],
        [t('arrangement.field.effectiveOn'), day(entry.effectiveOn)],
        [t('arrangement.field.reference'), entry.reference],
        [t('arrangement.field.distanceKm'), distanceKm && number(distanceKm)],
        [t('arrangement.field.item'), entry.item],
        [t('arrangement.field.note'), note],
      ]}
    />
  );
}
