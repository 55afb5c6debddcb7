import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import { Form, Submit } from '@/app/_ui/form';
import { PageFrame } from '@/app/_ui/page-frame';
import { Section } from '@/app/_ui/section';
import { isOfficer } from '@/lib/server/accounts/roles';
import { getMessage } from '@/lib/server/cases/inbox';
import { settleAction } from '../actions';
import { KindBadge, StateBadge } from '../marks';
import { Content } from './content';
import { Matches } from './matches';
import { Meanings } from './meanings';
import { Notice } from './notice';

export default async function MessagePage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const { id } = await params;
  const [actor, message] = await load((actor) => Promise.all([actor, getMessage(actor, id)]));
  const { subject, kind, state, cause, settled, senderKnown } = message;
  const mayAct = isOfficer(actor);
  const isUnread = state === 'unread';
  return (
    <PageFrame
      title={subject || t('inboxPage.noSubject')}
      back={{ href: '/inbox', label: t('inboxPage.title') }}
      mark={
        <>
          <KindBadge {...{ message, words }} />
          <StateBadge {...{ message, words }} />
        </>
      }
      lead={settled && [settled.reference, settled.by, words.time(settled.at, actor.party)].filter(Boolean).join(' · ')}
      actions={
        mayAct && (
          <Form action={settleAction.bind(null, id, isUnread ? 'no-action' : 'unread')}>
            <Submit look="plain">{t(isUnread ? 'inboxPage.noAction' : 'inboxPage.undo')}</Submit>
          </Form>
        )
      }
    >
      {cause && <Callout tone="bad" title={words.problem(cause)} />}
      {kind === 'letter' && !senderKnown && (
        <Callout tone="warn" title={t('inboxPage.stranger')}>
          {t('inboxPage.strangerWhy')}
        </Callout>
      )}
      <Notice {...{ message, words }} />
      <div className="grid grid-cols-1 items-start gap-5 xl:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
        <Content {...{ message, words }} party={actor.party} />
        <div className="space-y-5">
          {mayAct && kind === 'letter' && (
            <Section title={t('inboxPage.means.title')} hint={t('inboxPage.means.hint')}>
              <Meanings {...{ actor, message, words }} />
            </Section>
          )}
          <Matches {...{ message, words }} mayAssign={mayAct} />
        </div>
      </div>
    </PageFrame>
  );
}
