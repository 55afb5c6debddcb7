import type { ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { Form, Submit } from '@/app/_ui/form';
import { Section } from '@/app/_ui/section';
import type { Party } from '@/lib/arrangement/party';
import { cautionsOf } from '@/lib/documents/compare/comparison';
import type { Words } from '@/lib/i18n/words';
import type { RegisterComparison } from '@/lib/server/compare/compare-register';
import { discardAction } from './actions';

interface Props {
  comparison: RegisterComparison;
  party: Party;
  words: Words;
}

export function Summary({ comparison, party, words }: Props): ReactNode {
  const { t } = words;
  const { file, lines } = comparison;
  const cautions = cautionsOf(comparison, { ours: t('register.title'), theirs: file.name }, words);
  const withheld = lines.filter(({ ours }) => ours?.withheld).length;
  const parties = words.list(file.parties.map((one) => t(`party.${one}`)));
  return (
    <Section
      title={file.name}
      hint={t('compare.scope', { time: words.time(file.uploadedAt, party), parties })}
      actions={
        <>
          <a href="/register/compare/workbook" download className="button button-primary">
            {t('compare.workbook')}
          </a>
          <Form action={discardAction} className="">
            <Submit look="plain">{t('compare.another')}</Submit>
          </Form>
        </>
      }
    >
      {cautions.length > 0 && (
        <Callout tone="warn">
          {cautions.map((caution) => (
            <p key={caution}>{caution}</p>
          ))}
        </Callout>
      )}
      {withheld > 0 && <Callout>{t('compare.withheldCount', { count: withheld })}</Callout>}
      <p className="hint">{t('compare.rounding')}</p>
    </Section>
  );
}
