'use client';

import type { ReactNode } from 'react';
import { Field } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { useWords } from '@/app/_ui/words';
import { enter } from '../enter';

export function SignInForm(): ReactNode {
  const { t } = useWords();
  return (
    <Form action={async (form) => ((await enter(form)) ? {} : { faults: [{ message: t('signIn.refused') }] })}>
      <Field name="email" type="email" label={t('user.email')} autoComplete="username" />
      <Field name="password" type="password" label={t('user.password')} autoComplete="current-password" />
      <Submit>{t('signIn.submit')}</Submit>
    </Form>
  );
}
