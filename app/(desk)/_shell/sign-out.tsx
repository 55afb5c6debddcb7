'use client';

import { signOut } from 'next-auth/react';
import type { ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';

export function SignOut(): ReactNode {
  const { t } = useWords();
  return (
    <button
      type="button"
      className="mt-1 cursor-pointer py-1 underline underline-offset-2"
      onClick={() => void signOut({ redirect: false }).then(() => location.assign('/sign-in'))}
    >
      {t('menu.signOut')}
    </button>
  );
}
