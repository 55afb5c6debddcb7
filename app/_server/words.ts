import { wordsFor, type Words } from '@/lib/i18n/words';

/** The reader's language in a server component, an action or a route. */
export async function getWords(): Promise<Words> {
  return wordsFor('en');
}
