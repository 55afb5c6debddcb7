'use client';

import { useSearchParams } from 'next/navigation';
import { createContext, use, useEffect, useState, type ReactNode } from 'react';
import { Callout } from './callout';
import { useWords } from './words';

const SentContext = createContext<FormData | undefined>(undefined);

/** What this form sent for a letter that has come back to its author. */
export function useSentForm(): FormData | undefined {
  return use(SentContext);
}

/** With `?again=` and a letter's id in the address, holds a form back until what was typed for that letter is here. */
export function WithSentForm({ children }: { children: ReactNode }): ReactNode {
  const { t } = useWords();
  const again = useSearchParams().get('again');
  const isWanted = !useSentForm() && again;
  const [sent, setSent] = useState<FormData | 'failed'>();
  useEffect(() => {
    if (!isWanted) return;
    fetch(`/approvals/${encodeURIComponent(isWanted)}/form`)
      .then((response) => response.formData())
      .then(setSent, () => setSent('failed'));
  }, [isWanted]);
  if (!isWanted) return children;
  if (!sent) return <p role="status">{t('waiting.again.loading')}</p>;
  if (sent === 'failed') return <Callout tone="bad" title={t('waiting.again.failed')} />;
  return (
    <SentContext value={sent}>
      <Callout title={t('waiting.again.title')}>
        <p className="whitespace-pre-line">{String(sent.get('comment') ?? '')}</p>
      </Callout>
      {children}
    </SentContext>
  );
}
