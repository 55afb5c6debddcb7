import type { ReactNode } from 'react';
import { pageActor } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Form, Submit } from '@/app/_ui/form';
import { Section } from '@/app/_ui/section';
import { isFactorRequired } from '@/lib/server/accounts/second-factor-rule';
import { requireFactorAction, resetFactorAction } from './actions';

export async function SecondFactorRule(): Promise<ReactNode> {
  const { t } = await getWords();
  const required = await isFactorRequired((await pageActor()).party);
  return (
    <Section title={t('secondFactor.title')} hint={t(required ? 'secondFactor.ruleOn' : 'secondFactor.ruleOff')}>
      <Form action={requireFactorAction.bind(null, !required)}>
        <Submit look="plain">{t(required ? 'secondFactor.release' : 'secondFactor.require')}</Submit>
      </Form>
    </Section>
  );
}

export async function SecondFactorReset({ userId }: { userId: string }): Promise<ReactNode> {
  const { t } = await getWords();
  return (
    <Section title={t('secondFactor.title')} hint={t('secondFactor.resetHint')}>
      <Form action={resetFactorAction.bind(null, userId)}>
        <Submit look="danger">{t('secondFactor.reset')}</Submit>
      </Form>
    </Section>
  );
}
