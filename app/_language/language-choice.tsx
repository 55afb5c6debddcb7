import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { LANGUAGE_NAMES, LOCALES } from '@/lib/i18n/locales';
import { chooseLanguageAction } from './actions';

export async function LanguageChoice({ className = '' }: { className?: string }): Promise<ReactNode> {
  const { locale } = await getWords();
  return (
    <form action={chooseLanguageAction} className={`flex flex-wrap gap-x-3 text-sm print:hidden ${className}`}>
      {LOCALES.map((each) => (
        <button
          key={each}
          name="language"
          value={each}
          lang={each}
          aria-pressed={each === locale}
          className="cursor-pointer py-1 underline underline-offset-2 aria-pressed:font-semibold aria-pressed:no-underline"
        >
          {LANGUAGE_NAMES[each]}
        </button>
      ))}
    </form>
  );
}
