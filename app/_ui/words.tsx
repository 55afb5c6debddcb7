'use client';

import { createContext, use, type ReactNode } from 'react';
import type { Locale } from '@/lib/i18n/locales';
import { makeWords } from '@/lib/i18n/make-words';
import type { Words } from '@/lib/i18n/words';

// Each catalogue is a script of its own, which the browser keeps, and no part of every page.
const CATALOGUES: Record<Locale, () => Promise<object>> = {
  en: async () => (await import('@/lib/i18n/messages/en')).en,
  lv: async () => (await import('@/lib/i18n/messages/lv')).lv,
  ru: async () => (await import('@/lib/i18n/messages/ru')).ru,
};
const loading: Partial<Record<Locale, Promise<Words>>> = {};

function load(locale: Locale): Promise<Words> {
  return (loading[locale] ??= CATALOGUES[locale]().then((catalogue) => makeWords(locale, catalogue)));
}

const WordsContext = createContext<Words | null>(null);

export function WordsProvider({ locale, children }: { locale: Locale; children: ReactNode }): ReactNode {
  return <WordsContext value={use(load(locale))}>{children}</WordsContext>;
}

/** The reader's language in a client component. Server components call `getWords`. */
export function useWords(): Words {
  const words = use(WordsContext);
  if (!words) throw new Error('The page is outside WordsProvider.');
  return words;
}
