import Negotiator from 'negotiator';
import { knownLocale, LOCALES, type Locale } from '@/lib/i18n/locales';

/** The language that an Accept-Language header asks for, or else English. */
export function askedLocale(acceptLanguage: string | null | undefined): Locale {
  const asked = new Negotiator({ headers: { 'accept-language': acceptLanguage ?? '' } }).languages();
  const languages = asked.map((tag) => (tag === '*' ? LOCALES[0] : tag.toLowerCase().split('-')[0]));
  return languages.map(knownLocale).find(Boolean) ?? 'en';
}
