import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Field } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import type { Actor } from '@/lib/server/accounts/actor';
import { listTokens } from '@/lib/server/accounts/own-tokens';
import { createTokenAction, revokeTokenAction } from './actions';
import { SecretForm } from './secret-form';

export async function TokensSection({ actor }: { actor: Actor }): Promise<ReactNode> {
  const { t, day } = await getWords();
  const tokens = (await listTokens(actor)).map((each) => ({
    ...each,
    label: each.label || t('account.tokens.unlabelled'),
  }));
  return (
    <Section id="tokens" title={t('account.tokens.title')} hint={t('account.tokens.hint')}>
      {tokens.length === 0 ? (
        <p className="text-sm">{t('account.tokens.none')}</p>
      ) : (
        <Table label={t('account.tokens.title')}>
          <thead>
            <tr>
              <th>{t('account.tokens.label')}</th>
              <th>{t('account.tokens.createdOn')}</th>
              <th>
                <span className="sr-only">{t('account.tokens.revoke')}</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {tokens.map(({ id, label, createdOn }) => (
              <tr key={id}>
                <th scope="row">{label}</th>
                <td>{day(createdOn)}</td>
                <td className="text-right">
                  <Form action={revokeTokenAction.bind(null, id)}>
                    <Submit small look="danger">
                      <span aria-hidden>{t('account.tokens.revoke')}</span>
                      <span className="sr-only">{t('account.tokens.revokeNamed', { label })}</span>
                    </Submit>
                  </Form>
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <SecretForm subject="tokens" action={createTokenAction}>
        <Field
          name="label"
          className="max-w-sm"
          autoComplete="off"
          label={t('account.tokens.label')}
          hint={t('account.tokens.labelHint')}
        />
        <Submit>{t('account.tokens.make')}</Submit>
      </SecretForm>
    </Section>
  );
}
