import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Checkbox, Field } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { PageFrame } from '@/app/_ui/page-frame';
import { Section } from '@/app/_ui/section';
import { otherParty } from '@/lib/arrangement/party';
import { getSeals } from '@/lib/server/seal/known-seal';
import { troubleOf } from '@/lib/server/seal/warn';
import { removeKnownSealAction, removeSealAction, setKnownSealAction, setSealAction } from './actions';
import { Certificate, SealWarning } from './seal-parts';

export default async function SealPage(): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const { actor, own, ownPem, known } = await load(async (actor) => ({ actor, ...(await getSeals(actor)) }));
  const trouble = troubleOf(own);
  return (
    <PageFrame title={t('seal.title')} lead={t('seal.lead')}>
      {trouble && <SealWarning trouble={trouble} party={actor.party} words={words} />}
      <div className="grid items-start gap-5 xl:grid-cols-2">
        <Section title={t('seal.own')} hint={t('seal.ownHint')}>
          {own ? <Certificate facts={own} words={words} /> : <p>{t('seal.none')}</p>}
          {ownPem && (
            <p className="text-sm">
              <a
                download={`${actor.party}-seal.pem`}
                href={`data:application/x-pem-file,${encodeURIComponent(ownPem)}`}
              >
                {t('seal.download')}
              </a>
            </p>
          )}
          {/* A new form for a new seal, so that the password does not stay on the page. */}
          <Form key={own?.fingerprint} action={setSealAction}>
            <Field name="seal" type="file" accept=".p12,.pfx" label={t('seal.file')} />
            <Field name="password" type="password" autoComplete="off" optional label={t('seal.password')} />
            <Submit>{t(own ? 'seal.replace' : 'seal.set')}</Submit>
          </Form>
        </Section>
        {!actor.hostedParties.includes(otherParty(actor.party)) && (
          <Section title={t('seal.theirs')} hint={t('seal.theirsHint')}>
            {known.length === 0 && <p>{t('seal.noneKnown')}</p>}
            {known.map((facts, index) => (
              <Certificate key={index} facts={facts} words={words} />
            ))}
            <Form action={setKnownSealAction}>
              <Field name="certificate" type="file" label={t('seal.certificate')} hint={t('seal.certificateHint')} />
              <Submit>{t('seal.store')}</Submit>
            </Form>
            {known.length > 0 && (
              <Form action={removeKnownSealAction}>
                <Submit look="plain">{t('seal.forget')}</Submit>
              </Form>
            )}
          </Section>
        )}
        {own && (
          <Section title={t('seal.stop')}>
            <Form action={removeSealAction}>
              <Checkbox name="sure" label={t('seal.removeSure')} />
              <Submit look="plain">{t('seal.remove')}</Submit>
            </Form>
          </Section>
        )}
      </div>
    </PageFrame>
  );
}
