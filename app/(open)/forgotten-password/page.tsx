import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Field } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { PageFrame } from '@/app/_ui/page-frame';
import { connection } from 'next/server';
import { mailsAreSent } from '@/lib/server/accounts/account-mail';
import { resetAction } from '../actions';

export default async function ForgottenPasswordPage(): Promise<ReactNode> {
  await connection();
  const { t } = await getWords();
  const mailed = mailsAreSent();
  return (
    <PageFrame
      title={t('forgotten.title')}
      lead={t(mailed ? 'forgotten.lead' : 'forgotten.noServer')}
      back={{ href: '/sign-in', label: t('signIn.title') }}
    >
      {mailed && (
        <Form action={resetAction}>
          <Field name="email" type="email" label={t('user.email')} autoComplete="username" />
          <Submit>{t('forgotten.submit')}</Submit>
        </Form>
      )}
    </PageFrame>
  );
}
