'use client';

import NextForm from 'next/form';
import type { ReactNode } from 'react';
import { useFormStatus } from 'react-dom';
import type { Query } from './address';
import { Link } from './link';
import { LoadingBar } from './loading-bar';
import { useWords } from './words';

function WhilePending(): ReactNode {
  return useFormStatus().pending && <LoadingBar />;
}

/** A list's search and filters. They are kept in the address, so a view can be bookmarked or sent to a colleague. */
export function FilterForm({ path, query, children }: { path: string; query: Query; children: ReactNode }): ReactNode {
  const { t } = useWords();
  return (
    <NextForm
      key={JSON.stringify(query)}
      action={path}
      prefetch={false}
      role="search"
      className="card space-y-3 print:hidden"
    >
      <div className="grid grid-cols-2 items-end gap-3 md:grid-cols-4">{children}</div>
      <div className="flex flex-wrap gap-2">
        <button type="submit" className="button button-primary">
          {t('filter.apply')}
        </button>
        {Object.values(query).some(Boolean) && (
          <Link href={path} className="button">
            {t('filter.clear')}
          </Link>
        )}
        <WhilePending />
      </div>
    </NextForm>
  );
}
