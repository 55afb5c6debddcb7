import type { ReactNode } from 'react';
import { onlyInDemo } from '@/app/_demo/only-in-demo';
import { getWords } from '@/app/_server/words';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { listMessages } from '@/lib/server/demo/mailbox';

export default async function MailboxPage(): Promise<ReactNode> {
  await onlyInDemo();
  const { t, time, list } = await getWords();
  return (
    <PageFrame
      title={t('demo.mailbox.title')}
      lead={t('demo.mailbox.lead')}
      back={{ href: '/', label: t('demo.mailbox.back') }}
    >
      <ul className="card divide-line divide-y py-1">
        {listMessages().map(({ id, subject, to, receivedAt }) => (
          <li key={id} className="py-2.5">
            <Link href={`/demo/mailbox/${id}`} className="font-medium">
              {subject}
            </Link>
            <p className="hint flex flex-wrap justify-between gap-x-4">
              <span>{t('demo.mailbox.addressed', { addresses: list(to) })}</span>
              <span>{time(receivedAt, 'LVA')}</span>
            </p>
          </li>
        ))}
      </ul>
    </PageFrame>
  );
}
