import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Submit } from '@/app/_ui/form';
import { Section } from '@/app/_ui/section';
import { ProofForm } from '@/app/(open)/second-factor/proof-form';
import type { Actor } from '@/lib/server/accounts/actor';
import { recoveryCodesLeft } from '@/lib/server/accounts/second-factor';
import { isFactorRequired } from '@/lib/server/accounts/second-factor-rule';
import { secondFactorAction } from './actions';

export async function SecondFactorSection({ actor }: { actor: Actor }): Promise<ReactNode> {
  const { t } = await getWords();
  const [count, required] = await Promise.all([recoveryCodesLeft(actor), isFactorRequired(actor.party)]);
  return (
    <Section title={t('secondFactor.title')} hint={t('secondFactor.hint')}>
      <p className="text-sm">{count === null ? t('secondFactor.off') : t('secondFactor.on', { count })}</p>
      {count === null ? (
        <a href="/second-factor?next=/account" className="button">
          {t('secondFactor.setUp')}
        </a>
      ) : (
        <ProofForm action={secondFactorAction} next="/account">
          <Submit look="plain">{t('secondFactor.renew')}</Submit>
          {!required && (
            <Submit look="danger" name="remove" value="yes">
              {t('secondFactor.turnOff')}
            </Submit>
          )}
        </ProofForm>
      )}
    </Section>
  );
}
