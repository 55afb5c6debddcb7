import type { Words } from '@/lib/i18n/words';
import type { Entry } from './entry';

/** Apart from its schema, so that pages can word a letter without loading zod. */
export function describeLetter(
  { t }: Words,
  act: Pick<Entry, 'party'> & { subject?: string; fromOperator?: boolean },
): string {
  const { party, subject = '', fromOperator } = act;
  return t(fromOperator ? 'ordinaryLetter.factOfOperator' : 'ordinaryLetter.fact', { party: { party }, subject });
}
