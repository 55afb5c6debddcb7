'use client';

import type { ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { Form, Submit } from '@/app/_ui/form';
import type { FormResult } from '@/app/_ui/form-result';
import { useWords } from '@/app/_ui/words';
import type { Amendment } from '@/lib/compliance/amendment';
import { describeAmendment } from '@/lib/wording/kept-check';
import type { KeptResult } from './checked';

interface Props {
  checked: KeptResult;
  onAmend?: (amendments: Amendment[]) => Promise<FormResult<KeptResult>>;
}

/** How the checked stations differ from their file, and which earlier changes have lapsed. */
export function Amendments({ checked: { amendments, dropped }, onAmend }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const ids = [...new Set(amendments.map(({ before }) => before.id))];
  return (
    <>
      {dropped.length > 0 && (
        <Callout tone="warn">{t('keptChecks.amended.dropped', { ids: words.list(dropped) })}</Callout>
      )}
      {ids.length > 0 && (
        <Callout title={t('keptChecks.amended.title')}>
          <ul className="space-y-2 wrap-anywhere">
            {ids.map((id) => {
              const own = amendments.filter(({ before }) => before.id === id);
              const message = own.map((amendment) => describeAmendment(amendment, words)).join(' ');
              return (
                <li key={id} className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1">
                  <p className="min-w-0 flex-1 basis-80">{t('ui.fault', { label: id, message })}</p>
                  {onAmend && (
                    <Form action={() => onAmend(amendments.filter((amendment) => !own.includes(amendment)))}>
                      <Submit look="plain" small>
                        {t('keptChecks.amended.undo', { id })}
                      </Submit>
                    </Form>
                  )}
                </li>
              );
            })}
          </ul>
          <p>{t('keptChecks.amended.hint')}</p>
        </Callout>
      )}
    </>
  );
}
