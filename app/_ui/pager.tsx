'use client';

import type { ReactNode } from 'react';
import type { Paging } from '@/lib/server/platform/paging';
import { addressOf, type Query } from './address';
import { Link } from './link';
import { useWords } from './words';

interface Props {
  paging: Paging;
  path: string;
  query?: Query;
  /** The name under which the page number stands in the address. */
  name?: string;
}

export function Pager({ paging: { page, pageSize, total }, path, query, name = 'page' }: Props): ReactNode {
  const { t } = useWords();
  if (total <= pageSize && page === 1) return null;
  const link = (to: number, label: string): ReactNode => (
    <Link className="button button-small" href={addressOf(path, { ...query, [name]: String(to) })}>
      {label}
    </Link>
  );
  const from = Math.min((page - 1) * pageSize + 1, total);
  return (
    <div className="flex flex-wrap items-center justify-between gap-2">
      <p className="hint">{t('ui.range', { from, to: Math.min(page * pageSize, total), total })}</p>
      <div className="flex gap-2">
        {page > 1 && link(Math.min(page - 1, Math.ceil(total / pageSize) || 1), t('ui.previous'))}
        {page * pageSize < total && link(page + 1, t('ui.next'))}
      </div>
    </div>
  );
}
