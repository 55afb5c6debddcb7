'use client';

import type { ReactNode } from 'react';
import { TextArea } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { useWords } from '@/app/_ui/words';
import { applyAction } from './actions';
import type { Draft } from './drafting';

/** An operator's one step from a check to an application. */
export function ApplyForm({ count, draft }: { count: number; draft: () => Draft }): ReactNode {
  const { t } = useWords();
  if (count === 0) return <p className="hint">{t('application.noneTicked')}</p>;
  return (
    <Form
      action={(form) => applyAction({ ...draft(), checkedWith: [] }, form)}
      className="max-w-3xl space-y-3 print:hidden"
    >
      <TextArea name="comment" rows={1} label={t('application.message')} optional />
      <Submit>{t('application.submit', { count })}</Submit>
    </Form>
  );
}
