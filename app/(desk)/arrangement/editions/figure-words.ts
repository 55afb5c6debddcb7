import { FIGURE_NAMES, type Edition } from '@/lib/arrangement/edition';
import type { Figure } from '@/lib/arrangement/figures';
import type { Words } from '@/lib/i18n/words';

export const PERIODS = ['responsePeriod', 'finalPeriod'] as const;

export function spellFigure({ value, unit }: Figure, { t, number }: Words): string {
  if (unit !== 'deg') return t(`check.unit.${unit}`, { value: number(value) });
  const minutes = Math.round(value * 60);
  return t('arrangement.latitude', { degrees: Math.trunc(minutes / 60), minutes: minutes % 60 });
}

export interface Term {
  /** Its name in the form and the API. */
  field: string;
  label: string;
  value: number;
  agreed: boolean;
  text: string;
}

/** An edition's periods and figures in words, always in one order. */
export function termsOf(edition: Edition, words: Words): Term[] {
  const { t } = words;
  return [
    ...PERIODS.map((name) => {
      const value = edition[`${name}Weeks`];
      const text = t('arrangement.weeks', { weeks: value });
      return { field: `${name}Weeks`, label: t(`arrangement.figure.${name}`), value, agreed: true, text };
    }),
    ...FIGURE_NAMES.map((name) => {
      const { value, agreed } = edition.figures[name];
      const spelt = spellFigure(edition.figures[name], words);
      const text = agreed ? spelt : t('editions.unagreed', { figure: spelt });
      return { field: `figures.${name}`, label: t(`arrangement.figure.${name}`), value, agreed, text };
    }),
  ];
}
