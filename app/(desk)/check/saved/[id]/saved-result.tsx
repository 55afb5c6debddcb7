'use client';

import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { Form, Submit } from '@/app/_ui/form';
import type { FormResult } from '@/app/_ui/form-result';
import { useWords } from '@/app/_ui/words';
import type { Party } from '@/lib/arrangement/party';
import type { KeptResult, Purpose } from '../../checked';
import { fetchCheck } from '../../fetch-check';
import { FileResult } from '../../file-result';
import { WhatChanged } from './what-changed';

interface Props {
  id: string;
  ownParty: Party;
  children: ReactNode;
}

/** The frozen result, and beside it today's once it is asked for. Running again never alters what was saved. */
export function SavedResult({ id, ownParty, children }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const [{ data: saved, faults }, setAnswer] = useState<FormResult<KeptResult>>({});
  const [today, setToday] = useState<KeptResult>();
  const [which, setWhich] = useState<'saved' | 'today'>('saved');
  const purpose = useMemo((): Purpose => ({ ownParty, draftsFor: [] }), [ownParty]);
  useEffect(() => {
    const stop = new AbortController();
    void fetchCheck({ query: { id } }, { signal: stop.signal, words })
      .catch(() => ({ faults: [{ message: words.t('ui.unreachable') }] }))
      .then((answer) => stop.signal.aborted || setAnswer(answer));
    return () => stop.abort();
  }, [id, words]);

  const shown = which === 'today' ? today : saved;
  return (
    <>
      <div className="card space-y-3 print:hidden">
        <Form action={() => fetchCheck({ query: { from: id }, body: '{}' }, { words })} onDone={setToday}>
          <Submit>{t('keptChecks.again.run')}</Submit>
        </Form>
        {children}
      </div>
      {saved && today && (
        <WhatChanged key={today.id} saved={saved} today={today}>
          <div role="group" aria-label={t('keptChecks.again.show')} className="flex flex-wrap gap-2">
            {(['saved', 'today'] as const).map((name) => (
              <button
                key={name}
                type="button"
                aria-pressed={name === which}
                className="button aria-pressed:border-accent aria-pressed:bg-accent-soft aria-pressed:font-semibold"
                onClick={() => setWhich(name)}
              >
                {t(`keptChecks.again.${name}`)}
              </button>
            ))}
          </div>
        </WhatChanged>
      )}
      {faults && <Callout tone="bad" title={faults[0]?.message} />}
      {shown ? <FileResult checked={shown} purpose={purpose} /> : !faults && <p>{t('keptChecks.loading')}</p>}
    </>
  );
}
