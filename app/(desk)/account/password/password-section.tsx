import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import { Field } from '@/app/_ui/fields';
import { Submit } from '@/app/_ui/form';
import { NewPasswordField } from '@/app/_ui/new-password-field';
import { Section } from '@/app/_ui/section';
import { EnteringForm } from '@/app/(open)/entering-form';
import { changePasswordAction } from './actions';

export async function PasswordSection({ email, changed }: { email: string; changed: boolean }): Promise<ReactNode> {
  const { t } = await getWords();
  return (
    <Section title={t('user.password')} hint={t('ownPassword.hint')}>
      {changed && (
        <div role="status">
          <Callout tone="good" title={t('ownPassword.changed')} />
        </div>
      )}
      <EnteringForm action={changePasswordAction} path="/account?password=changed">
        <input hidden readOnly name="email" value={email} autoComplete="username" />
        <Field
          name="currentPassword"
          type="password"
          label={t('ownPassword.current')}
          autoComplete="current-password"
        />
        <NewPasswordField />
        <Submit>{t('ownPassword.submit')}</Submit>
      </EnteringForm>
    </Section>
  );
}
