import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Badge } from '@/app/_ui/badge';
import { Callout } from '@/app/_ui/callout';
import { Link } from '@/app/_ui/link';
import { isStaff } from '@/lib/server/accounts/roles';
import { pageOfMessage, waitingMailOf } from '@/lib/server/cases/inbox';

const MOST_SHOWN = 5;

/** On a case's page: the unread letters that seem to belong to it. */
export async function MailNotice({ reference }: { reference: string }): Promise<ReactNode> {
  const { t, day } = await getWords();
  const waiting = await load(async (actor) => (isStaff(actor) ? waitingMailOf(actor, reference) : []));
  if (waiting.length === 0) return null;
  const shown = waiting.toSorted((a, b) => Number(b.senderKnown) - Number(a.senderKnown)).slice(0, MOST_SHOWN);
  return (
    <Callout tone="warn" title={t('inboxPage.onCase')}>
      <p>{t('inboxPage.onCaseWhy')}</p>
      {shown.map(({ id, subject, arrivedOn, senderKnown }) => (
        <p key={id} className="flex flex-wrap items-center gap-x-3 wrap-anywhere">
          <Link className="py-0.5" href={pageOfMessage(id)}>
            {subject || t('inboxPage.noSubject')}
          </Link>
          {day(arrivedOn)}
          {!senderKnown && <Badge tone="warn">{t('inboxPage.stranger')}</Badge>}
        </p>
      ))}
      {waiting.length > MOST_SHOWN && (
        <Link href="/inbox">{t('letterBook.more', { count: waiting.length - MOST_SHOWN })}</Link>
      )}
    </Callout>
  );
}
