import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Badge } from '@/app/_ui/badge';
import { Choices, Field } from '@/app/_ui/fields';
import { Submit } from '@/app/_ui/form';
import { PageFrame } from '@/app/_ui/page-frame';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { ROLES } from '@/lib/server/accounts/actor';
import { listUsers } from '@/lib/server/accounts/users';
import { addUserAction, renewLinkAction } from './actions';
import { LinkForm } from './link-form';

export default async function UsersPage(): Promise<ReactNode> {
  const { t } = await getWords();
  const users = await load(listUsers);
  return (
    <PageFrame title={t('menu.users')} lead={t('users.lead')}>
      <div className="card">
        <Table label={t('menu.users')}>
          <thead>
            <tr>
              <th>{t('user.name')}</th>
              <th>{t('user.email')}</th>
              <th>{t('user.role')}</th>
              <th>{t('user.password')}</th>
            </tr>
          </thead>
          <tbody>
            {users.map((user) => (
              <tr key={user.id}>
                <th scope="row">
                  {user.name} {!user.hasPassword && <Badge tone="warn">{t('users.invited')}</Badge>}
                </th>
                <td>{user.email}</td>
                <td>{[t(`role.${user.role}`), user.operator].filter(Boolean).join(' · ')}</td>
                <td>
                  <LinkForm action={renewLinkAction.bind(null, user.id)}>
                    <Submit look="plain" small>
                      {t('users.newLink')}
                    </Submit>
                  </LinkForm>
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      </div>
      <Section title={t('users.add')}>
        <LinkForm action={addUserAction}>
          <div className="grid max-w-3xl gap-4 sm:grid-cols-2">
            <Field name="name" label={t('user.name')} autoComplete="off" />
            <Field name="email" type="email" label={t('user.email')} autoComplete="off" />
            <Choices
              name="role"
              label={t('user.role')}
              chosen={['officer']}
              choices={ROLES.map((role) => ({ value: role, label: t(`role.${role}`), hint: t(`roleHint.${role}`) }))}
            />
            <Field name="operator" label={t('user.operator')} hint={t('user.operatorHint')} />
          </div>
          <Submit>{t('users.submit')}</Submit>
        </LinkForm>
      </Section>
    </PageFrame>
  );
}
