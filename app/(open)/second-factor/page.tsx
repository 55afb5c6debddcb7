import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { encode } from 'uqr';
import { currentVisitor } from '@/app/_server/visitor';
import { returnPath } from '@/app/_server/return-path';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { Submit } from '@/app/_ui/form';
import { PageFrame } from '@/app/_ui/page-frame';
import { Secret } from '@/app/_ui/secret';
import { offerSecondFactor } from '@/lib/server/accounts/second-factor';
import { confirmAction } from './actions';
import { ProofForm } from './proof-form';

function QrCode({ text, label }: { text: string; label: string }): ReactNode {
  const { data, size } = encode(text, { ecc: 'M', border: 4 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg role="img" aria-label={label} viewBox={`0 0 ${size} ${size}`} shapeRendering="crispEdges" className="size-56">
      <rect width={size} height={size} fill="white" />
      <path d={squares.join('')} fill="black" />
    </svg>
  );
}

export default async function SecondFactorPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const { t } = await getWords();
  const next = returnPath(singleValues(await searchParams).next);
  const { actor, mustEnrol } = (await currentVisitor()) ?? redirect('/sign-in');
  const { key, uri } = (await offerSecondFactor(actor)) ?? redirect(next);
  const offer = (
    <div className="space-y-2">
      <p>{t('secondFactor.scan')}</p>
      <QrCode text={uri} label={t('secondFactor.picture')} />
      <Secret label={t('secondFactor.key')} value={key} />
    </div>
  );
  return (
    <PageFrame
      title={t('secondFactor.setUp')}
      lead={t(mustEnrol ? 'secondFactor.required' : 'secondFactor.hint')}
      back={
        mustEnrol
          ? { href: '/sign-in', label: t('secondFactor.otherUser') }
          : { href: '/account', label: t('account.title') }
      }
    >
      <ProofForm action={confirmAction} next={next} offer={offer}>
        <Submit>{t('secondFactor.turnOn')}</Submit>
      </ProofForm>
    </PageFrame>
  );
}
