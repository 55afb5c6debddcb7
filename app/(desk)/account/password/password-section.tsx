import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Field } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { NewPasswordField } from '@/app/_ui/new-password-field';
import { Section } from '@/app/_ui/section';
import { changePasswordAction } from './actions';

export async function PasswordSection({ email }: { email: string }): Promise<ReactNode> {
  const { t } = await getWords();
  return (
    <Section title={t('user.password')} hint={t('ownPassword.hint')}>
      <Form action={changePasswordAction} resetWhenDone>
        <input hidden readOnly name="email" value={email} autoComplete="username" />
        <Field
          name="currentPassword"
          type="password"
          label={t('ownPassword.current')}
          autoComplete="current-password"
        />
        <NewPasswordField />
        <Submit>{t('ownPassword.submit')}</Submit>
      </Form>
    </Section>
  );
}
