'use client';

import type { ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';
import type { ChangeComparison } from '@/lib/compliance/change';
import { changeChart, describeEarlierConsent, describeFieldChange } from '@/lib/documents/change';
import { Comparison } from './characteristics';
import { Picture } from './picture';

/** What `changeBlocks` prints in a letter. */
export function ChangeView({ change }: { change: ChangeComparison }): ReactNode {
  const words = useWords();
  const { earlier, later, field } = change;
  const heading = words.t('limits.change.heading', { id: later.id, earlier: earlier.id });
  return (
    <section aria-label={heading} className="space-y-3">
      <h2 className="font-semibold">{heading}</h2>
      <p className="text-sm whitespace-pre-line">{describeEarlierConsent(change, words).join('\n')}</p>
      <Comparison
        earlier={{ ...earlier, replaces: undefined }}
        later={{ ...later, replaces: undefined }}
        laterLabel={words.t('limits.change.later')}
      />
      <p className="text-sm font-medium">{describeFieldChange(change, words)}</p>
      {field && <Picture draw={(width) => changeChart(field, width, words)} />}
    </section>
  );
}
