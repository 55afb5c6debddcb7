import { createTranslator } from 'use-intl/core';
import type { Day } from '@/lib/arrangement/day';
import { TIME_ZONES, type Party } from '@/lib/arrangement/party';
import { en } from './messages/en';
import type { Problem, Value, Values } from './problem';

export const LOCALES = ['en'] as const;
export type Locale = (typeof LOCALES)[number];

const CATALOGUES: Record<Locale, object> = { en };
const FORMAT_LOCALES: Record<Locale, string> = { en: 'en-GB' };

type Paths<Tree> = {
  [Key in keyof Tree & string]: Tree[Key] extends string ? Key : `${Key}.${Paths<Tree[Key]>}`;
}[keyof Tree & string];
export type MessageKey = Paths<typeof en>;

/** Everything that turns codes into one language. Pages, letters and the command line all speak through it. */
export interface Words {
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

const made = new Map<Locale, Words>();

/** English, where no language or an unknown one is asked for. */
export function wordsFor(asked?: string | null): Words {
  const locale = LOCALES.find((known) => known === asked) ?? 'en';
  const words = made.get(locale) ?? makeWords(locale);
  made.set(locale, words);
  return words;
}

function makeWords(locale: Locale): Words {
  const tag = FORMAT_LOCALES[locale];
  const translate = createTranslator({
    locale: tag,
    messages: CATALOGUES[locale] as Record<string, string>,
    timeZone: 'UTC',
  }) as (key: string, values?: Record<string, string | number>) => string;
  const dayFormat = new Intl.DateTimeFormat(tag, { dateStyle: 'long', timeZone: 'UTC' });
  const timeFormat = (party: Party): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(tag, { dateStyle: 'long', timeStyle: 'short', timeZone: TIME_ZONES[party] });
  const timeFormats = { LVA: timeFormat('LVA'), RUS: timeFormat('RUS') };
  const listFormat = new Intl.ListFormat(tag);
  const numberFormats: Record<number, Intl.NumberFormat> = {};

  const day = (value: Day): string => dayFormat.format(new Date(value));
  const spell = (value: Value): string | number => {
    if (typeof value !== 'object') return value;
    return 'day' in value ? day(value.day) : translate(`party.${value.party}`);
  };
  const t: Words['t'] = (key, values) =>
    translate(key, values && Object.fromEntries(Object.entries(values).map(([name, value]) => [name, spell(value)])));

  return {
    locale,
    t,
    day,
    problem: ({ code, values, about }) => {
      const message = t(`problems.${code}`, values);
      return about === undefined ? message : t('ui.fault', { label: about, message });
    },
    time: (instant, party) => t(`zone.${party}`, { time: timeFormats[party].format(new Date(instant)) }),
    number: (value, decimals) =>
      (numberFormats[decimals ?? -1] ??= new Intl.NumberFormat(tag, {
        minimumFractionDigits: decimals ?? 0,
        maximumFractionDigits: decimals ?? 6,
        signDisplay: 'negative',
      })).format(value),
    list: (items) => listFormat.format(items),
  };
}
