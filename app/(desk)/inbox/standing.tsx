import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import { mailboxStanding } from '@/lib/server/cases/inbox';

export async function Standing(): Promise<ReactNode> {
  const { t, time, problem } = await getWords();
  const [{ party }, { name, readAt, failure }] = await load((actor) => Promise.all([actor, mailboxStanding(actor)]));
  if (!name) return <p className="hint">{t('inboxPage.mailbox.none')}</p>;
  if (failure)
    return (
      <Callout tone="bad" title={t('mailboxHealth.title')}>
        <p>{t('mailboxHealth.since', { name, time: time(failure.since, party) })}</p>
        <p>{problem(failure.cause)}</p>
      </Callout>
    );
  return (
    <p className="hint wrap-anywhere">
      {readAt
        ? t('inboxPage.mailbox.read', { name, time: time(readAt, party) })
        : t('inboxPage.mailbox.notYet', { name })}
    </p>
  );
}
