import type { ReactNode } from 'react';
import { DemoEntrance } from '@/app/_demo/demo-entrance';
import { returnPath } from '@/app/_server/return-path';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { Callout } from '@/app/_ui/callout';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { lacksUsers } from '@/lib/server/installation/set-up';
import { SignInForm } from './sign-in-form';

export default async function SignInPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const { t } = await getWords();
  const { next, password } = singleValues(await searchParams);
  return (
    <PageFrame title={t('signIn.title')}>
      {(await lacksUsers()) && <Callout title={t('signIn.noUsers')}>{t('signIn.noUsersHint')}</Callout>}
      <DemoEntrance />
      {password === 'set' && <Callout tone="good" title={t('secondFactor.passwordSet')} />}
      <SignInForm next={returnPath(next)} />
      <Link href="/forgotten-password" className="inline-block py-1 text-sm">
        {t('forgotten.link')}
      </Link>
    </PageFrame>
  );
}
