'use client';

import { useMemo, useState, type ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';
import type { StationResult } from '@/lib/compliance/result';
import { resultChanges } from '@/lib/compliance/result-changes';
import { describeEdition, describeVerdict } from '@/lib/wording/check';
import { describeResultChange } from '@/lib/wording/kept-check';
import type { Checked } from '../../checked';
import { Headline } from '../../headline';

const AT_ONCE = 25;

const resultsOf = ({ stations }: Checked): StationResult[] => stations.map(({ result }) => result);

interface Props {
  saved: Checked;
  today: Checked;
  children: ReactNode;
}

export function WhatChanged({ saved, today, children }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const [most, setMost] = useState(AT_ONCE);
  const changes = useMemo(() => resultChanges(resultsOf(saved), resultsOf(today)), [saved, today]);
  const verdicts = changes.filter(({ earlier, later }) => earlier.verdict !== later.verdict).length;
  const line = (label: 'edition' | 'verdict', [earlier = '', later = '']: string[]): ReactNode =>
    earlier !== later && (
      <p className="text-sm font-semibold">
        {t('keptChecks.again.line', { label: t(`keptChecks.again.${label}`), earlier, later })}
      </p>
    );
  const editions = [saved, today].map(({ stations }) => describeEdition(stations[0]?.result.edition, words));
  return (
    <section aria-label={t('keptChecks.again.title')} className="card space-y-3">
      <Headline tone={changes.length > 0 ? 'warn' : 'good'} title={t('keptChecks.again.title')}>
        {t(changes.length > 0 ? 'keptChecks.again.count' : 'keptChecks.again.same', {
          count: changes.length,
          verdicts,
        })}
      </Headline>
      {line('edition', editions)}
      {changes.slice(0, most).map((change) => {
        const { id, name } = change.later;
        const both = [change.earlier, change.later].map(({ verdict }) => describeVerdict(verdict, words));
        return (
          <div key={id} className="border-line border-b pb-2 wrap-anywhere">
            <h3>{name ? t('checkPage.named', { id, name }) : id}</h3>
            {line('verdict', both)}
            <ul className="list-disc pl-5 text-sm">
              {describeResultChange(change, words).map((text, index) => (
                <li key={index}>{text}</li>
              ))}
            </ul>
          </div>
        );
      })}
      {changes.length > most && (
        <button type="button" className="button" onClick={() => setMost(most + AT_ONCE)}>
          {t('keptChecks.again.more')}
        </button>
      )}
      {children}
    </section>
  );
}
