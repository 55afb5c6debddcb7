export const LOCALES = ['en', 'lv', 'ru'] as const;
export type Locale = (typeof LOCALES)[number];

/** Each in its own language, so that a reader finds theirs on a page that they cannot read. */
export const LANGUAGE_NAMES: Record<Locale, string> = { en: 'English', lv: 'Latviešu', ru: 'Русский' };

export function knownLocale(text: unknown): Locale | undefined {
  return LOCALES.find((locale) => locale === text);
}
