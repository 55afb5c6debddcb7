'use client';

import { useSearchParams } from 'next/navigation';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { addressOf } from './address';
import { Callout } from './callout';
import { useForm, type Preparation } from './form';
import { refill } from './refill';
import { useWords } from './words';

export interface Carrying {
  /** `arrival` where the form's day is that of receipt, `none` where the form fills itself. */
  fills?: 'letter' | 'arrival' | 'none';
}

/**
 * Stands in a form. With `?message=` and the id of a message of the inbox in the address, it fills the form's fields
 * from that message and names it to the server, which attaches and settles it. `file` and `document` choose one of its
 * files for the field `file`.
 */
export function CarriedMessage({ fills = 'letter' }: Carrying): ReactNode {
  const query = useSearchParams();
  const id = query.get('message');
  const chosen = { file: query.get('file') ?? undefined, document: query.get('document') ?? undefined };
  return id && <Carried key={id} id={id} fills={fills} source={addressOf(`${pageOf(id)}/form`, chosen)} />;
}

const pageOf = (id: string): string => `/inbox/${encodeURIComponent(id)}`;

function Carried({ id, source, fills }: Carrying & { id: string; source: string }): ReactNode {
  const { t } = useWords();
  const { preparations } = useForm();
  const input = useRef<HTMLInputElement>(null);
  const [carried, setCarried] = useState<FormData | 'loading' | 'failed'>('loading');
  useEffect(() => {
    let isWanted = true;
    function take(values: FormData): void {
      if (!isWanted) return;
      if (fills === 'arrival') values.set('on', values.get('arrivedOn') ?? '');
      if (fills !== 'none' && input.current?.form) refill(input.current.form, values, { isPartial: true });
      setCarried(values);
    }
    fetch(source)
      .then((response) => response.formData())
      .then(take, () => setCarried('failed'));
    return () => void (isWanted = false);
  }, [source, fills]);

  // Unfilled, the form would record today as the letter's day.
  const obstacle = typeof carried === 'string' ? t(`inboxPage.carried.${carried}`) : undefined;
  useEffect(() => {
    const wait: Preparation = async () => (obstacle ? [{ message: obstacle }] : []);
    preparations?.add(wait);
    return () => void preparations?.delete(wait);
  }, [preparations, obstacle]);

  return (
    <div className="wrap-anywhere">
      <input ref={input} type="hidden" name="message" value={id} />
      {typeof carried === 'string' ? (
        <Callout tone={carried === 'failed' ? 'bad' : 'neutral'} title={obstacle} />
      ) : (
        <Callout title={t('inboxPage.carried.title')}>
          <a href={pageOf(id)} target="_blank" className="inline-block py-0.5">
            {String(carried.get('subject')) || t('inboxPage.noSubject')}
          </a>
          <p>{carried.getAll('note').join(' ')}</p>
          {carried.getAll('caution').map((caution, index) => (
            <p key={index} data-caution className="text-warn font-medium">
              {String(caution)}
            </p>
          ))}
        </Callout>
      )}
    </div>
  );
}
