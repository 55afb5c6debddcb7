import type { ReactNode } from 'react';
import { MappingOwner } from '@/app/_import/mapping-owner';
import { LanguageChoice } from '@/app/_language/language-choice';
import { EditionInForce } from '@/app/_map/edition-in-force';
import { pageActor } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Link } from '@/app/_ui/link';
import { Logo } from '@/app/_ui/logo';
import { stampOf } from '@/lib/arrangement/edition-stamp';
import { LONGEST_QUERY } from '@/lib/server/cases/search/search';
import { editionInForce } from '@/lib/server/editions/in-force';
import { menuFor } from './_shell/menu';
import { Navigation } from './_shell/navigation';
import { SearchBox } from './_shell/search-box';
import { SignOut } from './_shell/sign-out';

export default async function DeskLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const actor = await pageActor();
  const { t } = await getWords();
  return (
    <div className="lg:grid lg:min-h-dvh lg:grid-cols-[14.5rem_minmax(0,1fr)] print:block">
      <a href="#content" className="button fixed top-2 left-2 z-50 not-focus:pointer-events-none not-focus:opacity-0">
        {t('ui.skip')}
      </a>
      <header className="bg-navy text-white **:focus-visible:outline-white print:hidden">
        <div className="flex flex-wrap items-center justify-between gap-3 p-3 lg:sticky lg:top-0 lg:max-h-dvh lg:flex-col lg:flex-nowrap lg:items-stretch lg:overflow-y-auto">
          <Link href="/" className="px-2 py-1 text-white no-underline max-sm:w-full lg:py-2">
            <Logo />
          </Link>
          <SearchBox maxLength={LONGEST_QUERY} />
          <Navigation groups={menuFor(actor)}>
            <p className="font-medium">{actor.name}</p>
            <p className="text-white/75">
              {actor.operator?.name ?? t(`role.${actor.role}`)} · {t(`party.${actor.party}`)}
            </p>
            <SignOut />
            <LanguageChoice className="mt-2" />
          </Navigation>
        </div>
      </header>
      <main id="content" className="mx-auto w-full max-w-[88rem] px-3 py-5 sm:px-6 lg:px-8 lg:py-7 print:p-0">
        <MappingOwner userId={actor.id} party={actor.party}>
          <EditionInForce stamp={stampOf(await editionInForce())}>{children}</EditionInForce>
        </MappingOwner>
      </main>
    </div>
  );
}
