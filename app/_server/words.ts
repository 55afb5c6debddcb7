import { cookies, headers } from 'next/headers';
import { cache } from 'react';
import { knownLocale } from '@/lib/i18n/locales';
import { wordsFor, type Words } from '@/lib/i18n/words';
import { followBrowserLanguage } from '@/lib/server/accounts/language';
import { log } from '@/lib/server/platform/log';
import { askedLocale } from '@/lib/server/runtime/browser-language';
import { currentVisitor } from './visitor';

/** The choice of somebody who is not signed in. */
export const LANGUAGE_COOKIE = 'borderband-language';

/** The reader's language in a server component, an action or a route. The browser decides until the user chooses. */
export const getWords = cache(async (): Promise<Words> => {
  const browser =
    knownLocale((await cookies()).get(LANGUAGE_COOKIE)?.value) ?? askedLocale((await headers()).get('accept-language'));
  try {
    const actor = (await currentVisitor())?.actor;
    return wordsFor(actor ? await followBrowserLanguage(actor, browser) : browser);
  } catch (error) {
    // With the database away, the error must still be told in words.
    log.warn({ err: error }, "The user's language could not be read");
    return wordsFor(browser);
  }
});
