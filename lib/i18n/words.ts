import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import type { FieldNames } from './field-names';
import { knownLocale, type Locale } from './locales';
import { makeWords } from './make-words';
import { en } from './messages/en';
import { lv } from './messages/lv';
import { ru } from './messages/ru';
import type { Problem, Values } from './problem';

// Typed as the English one, so that a missing message fails to compile.
const CATALOGUES: Record<Locale, typeof en> = { en, lv, ru };

type Paths<Tree> = {
  [Key in keyof Tree & string]: Tree[Key] extends string ? Key : `${Key}.${Paths<Tree[Key]>}`;
}[keyof Tree & string];
export type MessageKey = Paths<typeof en>;

/** Everything that turns codes into one language. Pages, letters and the command line all speak through it. */
export interface Words extends FieldNames {
  locale: Locale;
  /** A message of the catalogue, in ICU syntax. */
  t: (key: MessageKey, values?: Values) => string;
  problem: (problem: Problem) => string;
  /** "2 March 2026". */
  day: (day: Day) => string;
  /** An instant in a Party's capital, labelled with the zone. */
  time: (instant: Date | string, party: Party) => string;
  /** With exactly `decimals` places, or else with as many as it needs, up to six. */
  number: (value: number, decimals?: number) => string;
  list: (items: readonly string[]) => string;
}

const made: Partial<Record<Locale, Words>> = {};

/** English, where no language or an unknown one is asked for. */
export function wordsFor(asked?: string | null): Words {
  const locale = knownLocale(asked) ?? 'en';
  return (made[locale] ??= makeWords(locale, CATALOGUES[locale]));
}
