import type { ReactNode } from 'react';
import { LanguageChoice } from '@/app/_language/language-choice';
import { getWords } from '@/app/_server/words';
import { Logo } from '@/app/_ui/logo';

export default async function OpenLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { t } = await getWords();
  return (
    <div className="mx-auto max-w-xl space-y-5 px-3 py-8 sm:py-14">
      <header className="text-center">
        <Logo />
        <p className="hint">{t('ui.tagline')}</p>
      </header>
      <main className="card sm:p-7">{children}</main>
      <footer>
        <LanguageChoice className="justify-center" />
      </footer>
    </div>
  );
}
