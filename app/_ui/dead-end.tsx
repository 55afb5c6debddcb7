'use client';

import type { ReactNode } from 'react';
import { Link } from './link';
import { PageFrame } from './page-frame';
import { useWords } from './words';

/** A page that could not be shown, with the way out. */
export function DeadEnd({
  kind,
  children,
}: {
  kind: 'notFound' | 'forbidden' | 'failed';
  children?: ReactNode;
}): ReactNode {
  const { t } = useWords();
  return (
    <div className="card mx-auto mt-10 max-w-xl">
      <PageFrame title={t(`ui.${kind}.title`)} lead={t(`ui.${kind}.lead`)}>
        <div className="flex flex-wrap gap-2">
          {children}
          <Link href="/" className="button">
            {t('ui.toHome')}
          </Link>
        </div>
      </PageFrame>
    </div>
  );
}
