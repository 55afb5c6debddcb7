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

interface Props {
  result: StationResult;
  /** The officer's last choice for all stations at once. Each choice is a new object. */
  forAll: { usual: boolean };
}

export function DecisionFields({ result: { id, verdict, warnings }, forAll }: Props): ReactNode {
  const { t } = useWords();
  // To clear it would cost another station its exemption, so that is never the usual decision.
  const competes = verdict === 'exempt' && warnings.some(({ code }) => code === 'crowds-waiting');
  const [own, setOwn] = useState<{ value: string; after: object }>();
  const decision = own?.after === forAll ? own.value : forAll.usual && !competes ? DECISIONS[verdict][0] : 'later';
  const [comments, setComments] = useState(false);
  if (decision === 'return' && !comments) setComments(true);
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
          value={decision}
          onChange={({ target }) => setOwn({ value: target.value, after: forAll })}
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
