'use client';

import { useState, type ReactNode } from 'react';
import { TextArea } from '@/app/_ui/fields';
import { useForm } from '@/app/_ui/form';
import { useWords } from '@/app/_ui/words';
import type { StationResult, Verdict } from '@/lib/compliance/result';

/** The decisions open for each verdict, the likeliest first. */
const DECISIONS: Record<Verdict, ('clear' | 'request' | 'return' | 'later')[]> = {
  exempt: ['clear', 'request', 'return', 'later'],
  'coordination-required': ['request', 'return', 'later'],
  'radio-regulations': ['later', 'request', 'return'],
  incomplete: ['return', 'request', 'later'],
  'outside-arrangement': ['return', 'later'],
};

export function DecisionFields({ result: { id, verdict, warnings } }: { result: StationResult }): ReactNode {
  const { t } = useWords();
  // To clear it would cost another station its exemption, so that is never the default.
  const competes = verdict === 'exempt' && warnings.some(({ code }) => code === 'crowds-waiting');
  const [first] = useState(competes ? 'later' : DECISIONS[verdict][0]);
  const [comments, setComments] = useState(first === 'return');
  const name = `comments.${id}`;
  const isFaulty = useForm().faults.some(({ field }) => field === name);
  return (
    <>
      <input type="hidden" name="id" value={id} />
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <select
          name="decision"
          aria-label={t('application.decision.on', { id })}
          className="input max-w-xs min-w-44"
          defaultValue={first}
          onChange={({ target }) => target.value === 'return' && setComments(true)}
        >
          {DECISIONS[verdict].map((value) => (
            <option key={value} value={value}>
              {t(`application.decision.${value}`)}
            </option>
          ))}
        </select>
        {!comments && !isFaulty && (
          <button type="button" className="link-button" onClick={() => setComments(true)}>
            {t('application.addComment')}
          </button>
        )}
      </div>
      {(comments || isFaulty) && (
        <TextArea name={name} rows={2} className="max-w-xl" label={t('application.commentOn', { id })} />
      )}
    </>
  );
}
