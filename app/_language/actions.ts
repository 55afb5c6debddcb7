'use server';

import { cookies } from 'next/headers';
import { currentVisitor } from '@/app/_server/visitor';
import { LANGUAGE_COOKIE } from '@/app/_server/words';
import { knownLocale } from '@/lib/i18n/locales';
import { chooseLanguage } from '@/lib/server/accounts/language';
import { settings } from '@/lib/server/platform/settings';

const KEPT_S = 365 * 24 * 60 * 60;

export async function chooseLanguageAction(form: FormData): Promise<void> {
  const locale = knownLocale(form.get('language'));
  if (!locale) return;
  const visitor = await currentVisitor();
  if (visitor) await chooseLanguage(visitor.actor, locale);
  // Setting a cookie also has Next draw the page again, which keeps what is typed into it.
  const secure = settings().url.startsWith('https:');
  (await cookies()).set(LANGUAGE_COOKIE, locale, { maxAge: KEPT_S, httpOnly: true, sameSite: 'lax', secure });
}
