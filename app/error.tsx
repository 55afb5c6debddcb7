'use client';

import type { ReactNode } from 'react';
import { DeadEnd } from './_ui/dead-end';
import { useWords } from './_ui/words';

export default function Failed(): ReactNode {
  const { t } = useWords();
  return (
    <main className="p-4">
      <DeadEnd kind="failed">
        <button type="button" className="button button-primary" onClick={() => location.reload()}>
          {t('ui.tryAgain')}
        </button>
      </DeadEnd>
    </main>
  );
}
