import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Badge } from '@/app/_ui/badge';
import { Choices, Field } from '@/app/_ui/fields';
import { ROLES } from '@/lib/server/accounts/actor';
import type { OperatorRow } from '@/lib/server/accounts/operators';
import type { UserRow } from '@/lib/server/accounts/users';

export async function UserBadge({ user }: { user: UserRow }): Promise<ReactNode> {
  const { t } = await getWords();
  if (!user.active) return <Badge>{t('users.inactive')}</Badge>;
  return (
    <Badge tone={user.hasPassword ? 'good' : 'warn'}>{t(user.hasPassword ? 'users.active' : 'users.invited')}</Badge>
  );
}

export async function UserFields({
  user,
  operators,
}: {
  user?: UserRow;
  operators: OperatorRow[];
}): Promise<ReactNode> {
  const { t } = await getWords();
  return (
    <div className="grid max-w-3xl gap-4 sm:grid-cols-2">
      <Field name="name" label={t('user.name')} defaultValue={user?.name} autoComplete="off" />
      <Field name="email" type="email" label={t('user.email')} defaultValue={user?.email} autoComplete="off" />
      <Choices
        name="role"
        label={t('user.role')}
        chosen={[user?.role ?? 'officer']}
        choices={ROLES.map((role) => ({ value: role, label: t(`role.${role}`), hint: t(`roleHint.${role}`) }))}
      />
      <Field
        name="operator"
        label={t('user.operator')}
        hint={t('user.operatorHint')}
        defaultValue={user?.operator}
        list="operators"
        autoComplete="off"
      />
      <datalist id="operators">
        {operators.map(({ id, name }) => (
          <option key={id} value={name} />
        ))}
      </datalist>
    </div>
  );
}
