'use client';

import NextForm from 'next/form';
import { usePathname, useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';

export function SearchBox({ maxLength }: { maxLength: number }): ReactNode {
  const { t } = useWords();
  const [path, query] = [usePathname(), useSearchParams()];
  // Lists have a `q` of their own.
  const asked = path === '/search' ? (query.get('q') ?? '') : '';
  return (
    <NextForm action="/search" prefetch={false} role="search" className="min-w-0 flex-1 lg:flex-none">
      <input
        key={asked}
        type="search"
        name="q"
        defaultValue={asked}
        maxLength={maxLength}
        enterKeyHint="search"
        aria-label={t('search.box')}
        placeholder={t('search.box')}
        className="text-navy placeholder:text-navy/75 w-full rounded-md bg-white px-2.5 py-1.5 text-sm"
      />
    </NextForm>
  );
}
