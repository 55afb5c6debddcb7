'use client';

import { useEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import type { Fault } from './form-result';
import { useWords } from './words';

interface Props {
  formId: string;
  faults: Fault[];
  signedOut?: boolean;
}

/** Lists a form's faults at its top and takes the focus. Each entry leads to its field. */
export function FaultSummary({ formId, faults, signedOut }: Props): ReactNode {
  const { t } = useWords();
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    box.current?.focus();
  }, [faults]);

  function focusField(event: MouseEvent, field: string): void {
    event.preventDefault();
    const input = document.getElementById(`${formId}-${field}`);
    input?.closest('details')?.setAttribute('open', '');
    input?.focus();
  }

  return (
    <div
      ref={box}
      role="alert"
      tabIndex={-1}
      className="border-bad bg-bad-soft col-span-full basis-full rounded-md border-l-4 px-4 py-3"
    >
      <p className="text-bad font-semibold">{t('ui.faults', { count: faults.length })}</p>
      <ul className="space-y-1 text-sm">
        {faults.map(({ field, message }, index) => {
          const label = field && document.getElementById(`${formId}-${field}-label`)?.textContent;
          return (
            <li key={index}>
              {field && label ? (
                <a className="text-bad" href={`#${formId}-${field}`} onClick={(event) => focusField(event, field)}>
                  {t('ui.fault', { label, message })}
                </a>
              ) : (
                message
              )}
            </li>
          );
        })}
        {signedOut && (
          <li>
            <a href="/sign-in" target="_blank">
              {t('ui.signInAgain')}
            </a>
          </li>
        )}
      </ul>
    </div>
  );
}
