import { z } from 'zod';
import { LOCALES, type Locale } from '@/lib/i18n/locales';
import { db } from '../database/client';
import { parseInput } from '../platform/input';
import type { Actor } from './actor';

export async function chooseLanguage(actor: Actor, locale: unknown): Promise<void> {
  await db().user.update({
    where: { id: actor.id },
    data: { locale: parseInput(z.enum(LOCALES), locale), localeChosen: true },
  });
}

/** The user's language. Until they choose one it is their browser's, which is kept for the mail that they get. */
export async function followBrowserLanguage(actor: Actor, browser: Locale): Promise<string | null> {
  if (actor.localeChosen) return actor.locale;
  if ((actor.locale ?? 'en') !== browser)
    await db().user.updateMany({ where: { id: actor.id, localeChosen: false }, data: { locale: browser } });
  return browser;
}
