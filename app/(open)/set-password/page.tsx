import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { Field } from '@/app/_ui/fields';
import { Submit } from '@/app/_ui/form';
import { NewPasswordField } from '@/app/_ui/new-password-field';
import { PageFrame } from '@/app/_ui/page-frame';
import { actorOfToken } from '@/lib/server/accounts/tokens';
import { setPasswordAction } from '../actions';
import { EnteringForm } from '../entering-form';
import { SpentLink } from '../spent-link';

export default async function SetPasswordPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const { t } = await getWords();
  const { token = '' } = singleValues(await searchParams);
  const user = await actorOfToken('password', token);
  if (!user) return <SpentLink code="password-link-spent" />;
  return (
    <PageFrame title={t('setPassword.title')} lead={t('setPassword.lead', { name: user.name })}>
      <EnteringForm action={setPasswordAction.bind(null, token)}>
        <Field name="email" label={t('user.email')} value={user.email} readOnly autoComplete="username" />
        <NewPasswordField />
        <Submit>{t('setPassword.submit')}</Submit>
      </EnteringForm>
    </PageFrame>
  );
}
