import type { ReactNode } from 'react';
import { pageActor } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { PageFrame } from '@/app/_ui/page-frame';
import { CalendarSection } from './calendar-section';
import { PasswordSection } from './password/password-section';
import { SecondFactorSection } from './second-factor/second-factor-section';
import { TokensSection } from './tokens-section';

export default async function AccountPage(): Promise<ReactNode> {
  const actor = await pageActor();
  const { t } = await getWords();
  return (
    <PageFrame narrow title={t('account.title')} lead={`${actor.name} · ${actor.email}`}>
      <PasswordSection email={actor.email} />
      <SecondFactorSection actor={actor} />
      <CalendarSection actor={actor} />
      <TokensSection actor={actor} />
    </PageFrame>
  );
}
