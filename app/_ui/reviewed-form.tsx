'use client';

import { useEffect, useRef, useState, type ReactNode } from 'react';
import { attachmentFaults } from './attachments-field';
import { Callout } from './callout';
import { CarriedMessage, type Carrying } from './carried-message';
import { Form, Submit } from './form';
import type { FormAction } from './form-result';
import { ConfirmButtons, WayContext, type Way } from './outgoing';
import { refill } from './refill';
import { useSentForm, WithSentForm } from './sent-form';
import { useWords } from './words';

interface Props {
  /** Checks the input and gives what the review shows. It stores nothing. */
  review: FormAction<ReactNode>;
  /** Does the act, and leads away from the page. It may give the review anew instead. */
  confirm: FormAction<ReactNode>;
  /** Names the act on the button that makes it. */
  confirmLabel: string;
  /** The fields take what was sent for a returned letter by themselves. */
  refillsItself?: boolean;
  /** Which day of a message from the inbox the form's own day is. */
  fills?: Carrying['fills'];
  children: ReactNode;
}

/** A form for an act with legal effect: fill in, review, confirm. The fields stay in the page, so going back loses nothing. */
export function ReviewedForm(props: Props): ReactNode {
  return (
    <WithSentForm>
      <Steps {...props} />
    </WithSentForm>
  );
}

function Steps({ review, confirm, confirmLabel, refillsItself, fills, children }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const [shown, setShown] = useState<ReactNode>();
  const [cautions, setCautions] = useState<string[]>([]);
  const fields = useRef<HTMLDivElement>(null);
  const [way, setWay] = useState<Way>();
  const sent = useSentForm();
  useEffect(() => {
    if (sent && fields.current && !refillsItself) refill(fields.current, sent);
  }, [sent, refillsItself]);

  const action: FormAction<ReactNode> = async (form) => {
    const faults = attachmentFaults(form, words);
    if (faults.length > 0) return { faults };
    // The review hides the fields, so it repeats what they warn of.
    const warned = [...(fields.current?.querySelectorAll('[data-caution]') ?? [])];
    setCautions([...new Set(warned.map(({ textContent }) => textContent))]);
    if (!shown) return review(form);
    form.set('formAddress', location.pathname + location.search);
    return confirm(form);
  };

  function goBack(): void {
    setShown(undefined);
    requestAnimationFrame(() => fields.current?.focus());
  }

  return (
    <Form action={action} onDone={(data) => setShown(data ?? shown)} onFaults={() => setShown(undefined)}>
      <div ref={fields} tabIndex={-1} hidden={Boolean(shown)} className="card space-y-4 outline-none">
        <CarriedMessage fills={refillsItself ? 'none' : fills} />
        {children}
        <Submit>{t('review.continue')}</Submit>
      </div>
      {shown && (
        <div className="card space-y-4">
          <div>
            <h2 ref={takeFocus} tabIndex={-1} className="outline-none">
              {t('review.title')}
            </h2>
            <p className="hint">{t('review.hint')}</p>
          </div>
          {cautions.map((caution) => (
            <Callout key={caution} tone="warn" title={caution} />
          ))}
          <WayContext value={setWay}>{shown}</WayContext>
          <div className="border-line sticky bottom-0 flex flex-wrap gap-2 border-t bg-white py-3">
            <ConfirmButtons way={way} label={confirmLabel} />
            <button type="button" className="button" onClick={goBack}>
              {t('review.change')}
            </button>
          </div>
        </div>
      )}
    </Form>
  );
}

function takeFocus(heading: HTMLElement | null): void {
  heading?.focus({ preventScroll: true });
  if (heading) scrollTo(0, 0);
}
