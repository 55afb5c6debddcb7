import type { Locale } from './locales';

/** A message asks for a case by a suffix: `{party_gen}`. */
export const CASES = ['gen', 'dat', 'acc', 'ins', 'loc'] as const;

const PARTY_ENDINGS: Partial<Record<Locale, string[]>> = {
  lv: ['as', 'ai', 'u', 'u', 'ā'],
  ru: ['и', 'и', 'ю', 'ей', 'и'],
};

/** The names of both Parties decline alike, in Latvian and in Russian. */
export function declineParty(name: string, locale: Locale): string[] | undefined {
  return PARTY_ENDINGS[locale]?.map((ending) => name.slice(0, -1) + ending);
}

/** A Latvian day ends in its month, which declines. A Russian one stays as it is. */
export function declineDay(day: string, locale: Locale): string[] | undefined {
  if (locale !== 'lv') return undefined;
  if (!day.endsWith('is')) return ['a', 'am', 'u', 'u', 'ā'].map((ending) => day.slice(0, -1) + ending);
  const stem = day.slice(0, -2);
  return [`${stem.replace(/l$/, 'ļ')}a`, ...['im', 'i', 'i', 'ī'].map((ending) => stem + ending)];
}
