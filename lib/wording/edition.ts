import type { Edition } from '@/lib/arrangement/edition';
import type { Words } from '@/lib/i18n/words';

export function nameEdition({ inForceFrom, letter }: Pick<Edition, 'inForceFrom' | 'letter'>, { t }: Words): string {
  const day = { day: inForceFrom };
  return letter ? t('editions.name.later', { day, letter }) : t('editions.name.first', { day });
}

/** With the periods of Article 4, for whoever holds a record against the letters that agreed them. */
export function nameEditionWithPeriods(edition: Omit<Edition, 'figures'>, words: Words): string {
  const { responsePeriodWeeks: weeks, finalPeriodWeeks: finalWeeks } = edition;
  return words.t('editions.name.withPeriods', { name: nameEdition(edition, words), weeks, finalWeeks });
}
