import type { ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { TextArea } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import type { Words } from '@/lib/i18n/words';
import { pageOfWaiting, type Waiting } from '@/lib/server/cases/approvals';
import { decideAction, redateAction, sendSignedAction, takeUpAction, withdrawAction } from './actions';
import { SignedForm } from './signed-form';

interface Props {
  waiting: Waiting;
  words: Words;
}

export function Decision({ waiting: { id, may, signOutside }, words: { t } }: Props): ReactNode {
  if (!may.return) return null;
  return (
    <Section title={t('waiting.decide.title')}>
      <Form action={decideAction.bind(null, id)}>
        <TextArea name="comment" rows={2} label={t('waiting.comment')} hint={t('waiting.decide.commentHint')} />
        <div className="flex flex-wrap gap-2">
          {may.approve && (
            <Submit name="decision" value="approve">
              {t(signOutside ? 'waiting.decide.approveToSign' : 'waiting.decide.approve')}
            </Submit>
          )}
          <Submit look="plain" name="decision" value="return">
            {t('waiting.decide.return')}
          </Submit>
        </div>
      </Form>
    </Section>
  );
}

export function Signing({ waiting: { id, may, isPrintedDayPassed, printedOn }, words: { t } }: Props): ReactNode {
  if (!may.sign) return null;
  return (
    <Section title={t('waiting.signOutside')} hint={t('waiting.sign.hint')}>
      {isPrintedDayPassed && printedOn && (
        <Callout tone="warn" title={t('waiting.sign.dayPassed', { on: { day: printedOn } })}>
          <Form action={redateAction.bind(null, id)}>
            <Submit small look="plain">
              {t('waiting.sign.redate')}
            </Submit>
          </Form>
        </Callout>
      )}
      <p className="flex flex-wrap gap-2">
        {['pdf', 'docx'].map((format) => (
          <a key={format} className="button" href={`${pageOfWaiting(id)}/final?format=${format}`} download>
            {t('waiting.sign.download', { format: format.toUpperCase() })}
          </a>
        ))}
      </p>
      <SignedForm send={sendSignedAction.bind(null, id)} />
    </Section>
  );
}

/** A letter that was written in a form is changed in that form. In any other, its own words can be changed here. */
export function Rework({ waiting, address, words: { t } }: Props & { address?: string }): ReactNode {
  const { id, may, state, operation, input } = waiting;
  if (!may.takeUp) return null;
  const isBack = state === 'returned';
  const hasWords = !address && ['act', 'answers', 'letter', 'anew'].includes(operation);
  const name = operation === 'letter' ? 'text' : 'paragraph';
  return (
    <Section title={t('waiting.rework.title')} hint={t('waiting.rework.hint')}>
      <div className="flex flex-wrap items-end gap-2">
        {address && (
          <Link className={`button ${isBack ? 'button-primary' : ''}`} href={`${address}&again=${id}`}>
            {t('waiting.rework.change')}
          </Link>
        )}
        {isBack && (
          <Form action={takeUpAction.bind(null, id)} className={hasWords ? 'basis-full space-y-4' : 'space-y-4'}>
            {hasWords && (
              <TextArea
                name={name}
                label={t(name === 'text' ? 'ordinaryLetter.text' : 'act.paragraph')}
                defaultValue={String(input[name] ?? '')}
              />
            )}
            <Submit look={address ? 'plain' : 'primary'}>
              {t(`waiting.rework.${hasWords ? 'again' : 'unchanged'}`)}
            </Submit>
          </Form>
        )}
        <Form action={withdrawAction.bind(null, id)}>
          <Submit look="danger">{t('waiting.rework.withdraw')}</Submit>
        </Form>
      </div>
    </Section>
  );
}
