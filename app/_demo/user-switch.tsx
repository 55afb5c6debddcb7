'use client';

import { signIn } from 'next-auth/react';
import type { ReactNode } from 'react';
import { Form, useForm } from '@/app/_ui/form';
import type { FormResult } from '@/app/_ui/form-result';
import { useHydrated } from '@/app/_ui/use-hydrated';
import { useWords } from '@/app/_ui/words';
import { PARTIES } from '@/lib/arrangement/party';
import type { DemoUser } from '@/lib/server/demo/cast';

const ENTRANCES = ['/sign-in', '/set-password', '/set-up'];

/** Stays on the page if the new user may see it. */
async function showAsNewUser(): Promise<void> {
  const stays = !ENTRANCES.includes(location.pathname) && (await fetch(location.href, { method: 'HEAD' })).ok;
  if (stays) location.reload();
  else location.assign('/');
}

export function UserSwitch({ users, current }: { users: DemoUser[]; current?: string }): ReactNode {
  const { t } = useWords();
  async function switchUser(form: FormData): Promise<FormResult> {
    const answer = await signIn('demo', { email: form.get('user'), redirect: false });
    if (!answer?.ok || answer.error) return { faults: [{ message: t('demo.users.refused') }] };
    await showAsNewUser();
    return {};
  }
  return (
    <Form action={switchUser} className="grid grid-cols-2 gap-3">
      {PARTIES.map((party) => (
        <fieldset key={party} className="min-w-0 space-y-1.5">
          <legend className="text-sm font-semibold">{t(`party.${party}`)}</legend>
          {users
            .filter((user) => user.party === party)
            .map((user) => (
              <UserButton key={user.email} user={user} isCurrent={user.email === current} />
            ))}
        </fieldset>
      ))}
    </Form>
  );
}

function UserButton({ user, isCurrent }: { user: DemoUser; isCurrent: boolean }): ReactNode {
  const { t } = useWords();
  return (
    <button
      name="user"
      value={user.email}
      disabled={!useHydrated()}
      aria-disabled={useForm().pending}
      aria-current={isCurrent}
      className={`button w-full flex-col items-start gap-0 text-left ${isCurrent ? 'border-accent bg-accent-soft' : ''}`}
    >
      {t(`role.${user.role}`)}
      <span className="text-muted text-xs font-normal">{[user.name, user.operator].filter(Boolean).join(' · ')}</span>
    </button>
  );
}
