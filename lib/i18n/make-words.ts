import { createTranslator } from 'use-intl/core';
import type { Day } from '@/lib/arrangement/day';
import { TIME_ZONES, type Party } from '@/lib/arrangement/party';
import { CASES, declineDay, declineParty } from './declension';
import { fieldNames, withFieldNames } from './field-names';
import type { Locale } from './locales';
import type { Value, Values } from './problem';
import type { Words } from './words';

const FORMAT_LOCALES: Record<Locale, string> = { en: 'en-GB', lv: 'lv', ru: 'ru' };

/** Apart from the catalogues, so that a browser loads only its own. */
export function makeWords(locale: Locale, catalogue: object): Words {
  const tag = FORMAT_LOCALES[locale];
  const translate = createTranslator({
    locale: tag,
    messages: catalogue as Record<string, string>,
    timeZone: 'UTC',
  }) as (key: string, values?: Record<string, string | number>) => string;
  const dayFormat = new Intl.DateTimeFormat(tag, { dateStyle: 'long', timeZone: 'UTC' });
  const timeFormat = (party: Party): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(tag, { dateStyle: 'long', timeStyle: 'short', timeZone: TIME_ZONES[party] });
  const timeFormats = { LVA: timeFormat('LVA'), RUS: timeFormat('RUS') };
  const listFormat = new Intl.ListFormat(tag);
  const numberFormats: Record<number, Intl.NumberFormat> = {};

  // The Russian "г." would double the full stop of a sentence that ends with a day.
  const day = (value: Day): string => dayFormat.format(new Date(value)).replace(/\sг\.$/, ' года');

  function spell(value: Value): [plain: string | number, declined?: string[]] {
    if (typeof value !== 'object') return [value];
    const plain = 'day' in value ? day(value.day) : translate(`party.${value.party}`);
    return [plain, 'day' in value ? declineDay(plain, locale) : declineParty(plain, locale)];
  }

  function spellAll(values: Values): Record<string, string | number> {
    const spelt: Record<string, string | number> = {};
    for (const [name, value] of Object.entries(values)) {
      const [plain, declined] = spell(value);
      spelt[name] = plain;
      if (locale !== 'en') CASES.forEach((each, index) => (spelt[`${name}_${each}`] = declined?.[index] ?? plain));
    }
    return spelt;
  }
  const t: Words['t'] = (key, values) => translate(key, values && spellAll(values));
  const names = fieldNames(locale, catalogue);

  return {
    ...names,
    locale,
    t,
    day,
    problem: ({ code, values, about }) => {
      const message = t(`problems.${code}`, withFieldNames(values, names));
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
