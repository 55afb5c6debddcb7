'use client';

import { createContext, use, type ReactNode } from 'react';
import { wordsFor, type Locale, type Words } from '@/lib/i18n/words';

const LocaleContext = createContext<Locale>('en');

export function WordsProvider({ locale, children }: { locale: Locale; children: ReactNode }): ReactNode {
  return <LocaleContext value={locale}>{children}</LocaleContext>;
}

/** The reader's language in a client component. Server components call `getWords`. */
export function useWords(): Words {
  return wordsFor(use(LocaleContext));
}
