import { useEffect, useState } from 'react';
import type { FormResult } from '@/app/_ui/form-result';
import { useWords } from '@/app/_ui/words';
import { faultsOf } from './fetch-check';
import type { Answers, Subject } from './study/answers';

export interface Answer<Data> extends FormResult<Data> {
  /** What is given is still the answer about an earlier subject. */
  pending: boolean;
}

/** Long enough to span the keys of one number, and short enough to feel immediate. */
const PAUSE_MS = 150;

/**
 * Asks once the subject has rested, and drops the answer to any earlier one. The subject must keep its identity
 * between renders. These are not server actions, which would queue a verdict behind a slow siting layer.
 */
export function useAnswer<Question extends keyof Answers>(
  question: Question,
  subject?: Subject,
): Answer<Answers[Question]> {
  const { t } = useWords();
  const [last, setLast] = useState<{ subject: Subject; answer: FormResult<Answers[Question]> }>();
  useEffect(() => {
    if (!subject) return;
    const controller = new AbortController();
    const { signal } = controller;
    const timer = setTimeout(async () => {
      const answer = await fetch(`/check/study?question=${question}`, {
        method: 'POST',
        body: JSON.stringify(subject),
        signal,
      })
        .then(async (response) =>
          response.ok ? { data: (await response.json()) as Answers[Question] } : faultsOf(response),
        )
        .catch(() => ({ faults: [{ message: t('ui.unreachable') }] }));
      if (!signal.aborted) setLast({ subject, answer });
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [question, subject, t]);
  return subject ? { ...last?.answer, pending: last?.subject !== subject } : { pending: false };
}
