import Link from 'next/link';
import type { ReactNode } from 'react';
import { DemoEntrance } from '@/app/_demo/demo-entrance';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import { PageFrame } from '@/app/_ui/page-frame';
import { lacksUsers } from '@/lib/server/installation/set-up';
import { SignInForm } from './sign-in-form';

export default async function SignInPage(): Promise<ReactNode> {
  const { t } = await getWords();
  return (
    <PageFrame title={t('signIn.title')}>
      {(await lacksUsers()) && <Callout title={t('signIn.noUsers')}>{t('signIn.noUsersHint')}</Callout>}
      <DemoEntrance />
      <SignInForm />
      <Link href="/forgotten-password" className="inline-block py-1 text-sm">
        {t('forgotten.link')}
      </Link>
    </PageFrame>
  );
}
