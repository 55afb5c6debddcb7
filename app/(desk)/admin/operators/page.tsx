import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Badge } from '@/app/_ui/badge';
import { Empty } from '@/app/_ui/empty';
import { Field } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Section } from '@/app/_ui/section';
import { listOperators } from '@/lib/server/accounts/operators';
import { addOperatorAction, renameOperatorAction } from './actions';

export default async function OperatorsPage(): Promise<ReactNode> {
  const { t } = await getWords();
  const operators = await load(listOperators);
  return (
    <PageFrame narrow title={t('operatorAdmin.title')} lead={t('operatorAdmin.lead')}>
      {operators.length === 0 && <Empty title={t('operatorAdmin.none')} />}
      {operators.map(({ id, name, users }) => (
        <Section key={id} title={name} hint={t('operatorAdmin.users', { count: users.length })}>
          <ul className="flex flex-wrap gap-x-5 gap-y-2 text-sm empty:hidden">
            {users.map((user) => (
              <li key={user.id}>
                <Link href={`/admin/users/${user.id}`}>{user.name}</Link>{' '}
                {!user.active && <Badge>{t('users.inactive')}</Badge>}
              </li>
            ))}
          </ul>
          <details>
            <summary className="cursor-pointer py-1 text-sm">{t('operatorAdmin.rename')}</summary>
            <Form action={renameOperatorAction.bind(null, id)}>
              <Field
                name="name"
                label={t('operatorAdmin.newName')}
                hint={t('operatorAdmin.renameHint')}
                defaultValue={name}
              />
              <Submit>{t('ui.save')}</Submit>
            </Form>
          </details>
        </Section>
      ))}
      <Section title={t('operatorAdmin.add')}>
        <Form action={addOperatorAction} resetWhenDone>
          <Field name="name" label={t('user.operator')} hint={t('operatorAdmin.nameHint')} autoComplete="off" />
          <Submit>{t('operatorAdmin.submit')}</Submit>
        </Form>
      </Section>
    </PageFrame>
  );
}
