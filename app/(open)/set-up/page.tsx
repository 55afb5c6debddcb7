import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { Checkbox, Choices, Field } from '@/app/_ui/fields';
import { Submit } from '@/app/_ui/form';
import { NewPasswordField } from '@/app/_ui/new-password-field';
import { PageFrame } from '@/app/_ui/page-frame';
import { PARTIES } from '@/lib/arrangement/party';
import { isSetUpToken } from '@/lib/server/installation/set-up';
import { settings } from '@/lib/server/platform/settings';
import { setUpAction } from '../actions';
import { EnteringForm } from '../entering-form';
import { SpentLink } from '../spent-link';

export default async function SetUpPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const { t } = await getWords();
  const { token = '' } = singleValues(await searchParams);
  if (!(await isSetUpToken(token))) return <SpentLink code="set-up-link-spent" />;
  const { parties } = settings();
  return (
    <PageFrame title={t('setUp.title')} lead={t('setUp.lead')}>
      <EnteringForm action={setUpAction.bind(null, token)}>
        <h2>{t('setUp.you')}</h2>
        <Field name="name" label={t('user.name')} autoComplete="name" />
        <Field name="email" type="email" label={t('user.email')} autoComplete="username" />
        <NewPasswordField />
        <Choices
          name="party"
          label={t('setUp.party')}
          chosen={parties?.length === 1 ? parties : []}
          choices={(parties ?? PARTIES).map((party) => ({
            value: party,
            label: t(`party.${party}`),
            hint: t(`administration.${party}`),
          }))}
        />
        {!parties && <Checkbox name="hostsBoth" label={t('setUp.hostsBoth')} hint={t('setUp.hostsBothHint')} />}
        <Checkbox
          name="requiresApproval"
          label={t('approval.setting.required')}
          hint={t('approval.setting.requiredHint')}
        />
        <div className="pt-2">
          <h2>{t('setUp.contacts')}</h2>
          <p className="hint">{t('setUp.contactsHint')}</p>
        </div>
        {PARTIES.map((party) => (
          <div key={party} className="grid gap-4 sm:grid-cols-2">
            <Field name={`email${party}`} type="email" label={t('setUp.email', { party: { party } })} optional />
            <Field name={`fax${party}`} type="tel" label={t('setUp.fax', { party: { party } })} optional />
          </div>
        ))}
        <Submit>{t('setUp.submit')}</Submit>
      </EnteringForm>
    </PageFrame>
  );
}
