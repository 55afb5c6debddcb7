import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Submit } from '@/app/_ui/form';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { mailsAreSent } from '@/lib/server/accounts/account-mail';
import { listOperators } from '@/lib/server/accounts/operators';
import { listUsers } from '@/lib/server/accounts/users';
import { addUserAction } from './actions';
import { LinkForm } from './link-form';
import { SecondFactorRule } from './second-factor/sections';
import { UserBadge, UserFields } from './user-parts';

export default async function UsersPage(): Promise<ReactNode> {
  const { t } = await getWords();
  const [users, operators] = await load((actor) => Promise.all([listUsers(actor), listOperators(actor)]));
  return (
    <PageFrame title={t('menu.users')} lead={t('users.lead')}>
      <div className="card">
        <Table label={t('menu.users')} columns={[t('user.name'), t('user.email'), t('user.role'), t('users.access')]}>
          <tbody>
            {users.map((user) => (
              <tr key={user.id}>
                <th scope="row">
                  <Link href={`/admin/users/${user.id}`}>{user.name}</Link>
                </th>
                <td>{user.email}</td>
                <td>{[t(`role.${user.role}`), user.operator].filter(Boolean).join(' · ')}</td>
                <td>
                  <UserBadge user={user} />
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      </div>
      <Section title={t('users.add')}>
        <LinkForm action={addUserAction} mailed={mailsAreSent()}>
          <UserFields operators={operators} />
          <Submit>{t('users.submit')}</Submit>
        </LinkForm>
      </Section>
      <SecondFactorRule />
    </PageFrame>
  );
}
