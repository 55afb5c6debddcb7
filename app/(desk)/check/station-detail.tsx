'use client';

import type { ReactNode } from 'react';
import { Findings } from '@/app/_stations/findings';
import { VerdictBadge } from '@/app/_stations/verdict-badge';
import { useWords } from '@/app/_ui/words';
import { describeQuantity, explainVerdict } from '@/lib/wording/check';
import type { CheckedStation } from './checked';

interface Props extends CheckedStation {
  advice: ReactNode;
  children: ReactNode;
}

export function StationDetail({ station, result, advice, children }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const { id, name, kind, party, frequencyMhz, bandwidthMhz, eirpDbm } = station;
  const traits = [
    t(`check.kind.${kind}`),
    t(`party.${party}`),
    frequencyMhz !== undefined &&
      bandwidthMhz !== undefined &&
      t('checkPage.emission', { centre: words.number(frequencyMhz), width: words.number(bandwidthMhz) }),
    eirpDbm !== undefined && describeQuantity(eirpDbm, 'dBm', words),
  ];
  return (
    <section aria-label={t('checkPage.findings')} className="card space-y-3">
      <div>
        <div aria-live="polite" className="flex flex-wrap items-center justify-between gap-2">
          <h2 className="min-w-0">{name ? t('checkPage.named', { id, name }) : id}</h2>
          <VerdictBadge verdict={result.verdict} />
        </div>
        <p className="hint">{traits.filter(Boolean).join(' · ')}</p>
      </div>
      <p className="text-sm">{explainVerdict(result.verdict, words)}</p>
      {advice}
      <Findings result={result} />
      {children}
    </section>
  );
}
