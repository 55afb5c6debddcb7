import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { onlyInDemo } from '@/app/_demo/only-in-demo';
import { getWords } from '@/app/_server/words';
import { Facts } from '@/app/_ui/facts';
import { MailFrame } from '@/app/_ui/mail-frame';
import { PageFrame } from '@/app/_ui/page-frame';
import { Section } from '@/app/_ui/section';
import { findMessage } from '@/lib/server/demo/mailbox';

export default async function MessagePage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  await onlyInDemo();
  const { t, time, list } = await getWords();
  const { id, subject, from, to, receivedAt, text, html, attachments } = findMessage((await params).id) ?? notFound();
  const downloads = attachments.map(({ name }, index) => (
    <a key={index} href={`/demo/mailbox/${id}/${index}`} className="block w-fit pb-1.5">
      {name}
    </a>
  ));
  return (
    <PageFrame title={subject} back={{ href: '/demo/mailbox', label: t('demo.mailbox.title') }}>
      <div className="card">
        <Facts
          facts={[
            [t('demo.mailbox.from'), from],
            [t('demo.mailbox.to'), list(to)],
            [t('demo.mailbox.received'), time(receivedAt, 'LVA')],
            [t('demo.mailbox.attachments'), downloads.length > 0 && downloads],
          ]}
        />
      </div>
      {html && (
        <Section title={t('demo.mailbox.html')}>
          <MailFrame title={subject} html={html} />
        </Section>
      )}
      <Section title={t('demo.mailbox.text')}>
        <pre className="text-[0.8125rem] whitespace-pre-wrap">{text}</pre>
      </Section>
    </PageFrame>
  );
}
