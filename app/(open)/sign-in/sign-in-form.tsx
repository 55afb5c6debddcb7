'use client';

import { useState, type ReactNode } from 'react';
import { Field } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import type { FormResult } from '@/app/_ui/form-result';
import { useWords } from '@/app/_ui/words';
import { enter } from '../enter';

export function SignInForm({ next }: { next: string }): ReactNode {
  const { t, problem } = useWords();
  const [asksCode, setAsksCode] = useState(false);

  async function signIn(form: FormData): Promise<FormResult> {
    const code = await enter(form, next);
    if (code === 'code-needed') setAsksCode(true);
    // Being asked for the code the first time is the next step, and no fault.
    if (!code || (code === 'code-needed' && !asksCode)) return {};
    if (code === 'refused') return { faults: [{ message: t('signIn.refused') }] };
    return { faults: [{ field: code.startsWith('code-') ? 'code' : undefined, message: problem({ code }) }] };
  }

  return (
    <Form action={signIn}>
      <Field name="email" type="email" label={t('user.email')} autoComplete="username" />
      <Field name="password" type="password" label={t('user.password')} autoComplete="current-password" />
      {asksCode && (
        <Field
          name="code"
          label={t('secondFactor.code')}
          hint={t('secondFactor.signInHint')}
          autoComplete="one-time-code"
          autoFocus
        />
      )}
      <Submit>{t('signIn.submit')}</Submit>
    </Form>
  );
}
