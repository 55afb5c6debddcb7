import type { ReactNode } from 'react';
import { ContainerList } from '@/app/(desk)/cases/_parts/container-list';
import { Facts } from '@/app/_ui/facts';
import { MailFrame } from '@/app/_ui/mail-frame';
import { Section } from '@/app/_ui/section';
import type { Party } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';
import { getMessageFile, pageOfMessage, type WholeMessage } from '@/lib/server/cases/inbox';
import { Sender } from '../marks';

export function Content({ message, party, words }: { message: WholeMessage; party: Party; words: Words }): ReactNode {
  const { t } = words;
  const { id, to, sentAt, arrivedAt, uploadedBy, text, html, attachments, remarks, hasOriginal } = message;
  const href = (index: number | 'original'): string => `${pageOfMessage(id)}/files/${index}`;
  const files = attachments.map(({ name }, index) => (
    <div key={index}>
      <a href={href(index)} download className="inline-block py-0.5 wrap-anywhere">
        {name}
      </a>
      <ContainerList name={name} href={href(index)} read={(actor) => getMessageFile(actor, id, index)} />
    </div>
  ));
  return (
    <Section
      title={t('inboxPage.message')}
      actions={
        hasOriginal && (
          <a href={href('original')} download className="button button-small">
            {t('inboxPage.original')}
          </a>
        )
      }
    >
      <Facts
        facts={[
          [t('inboxPage.column.from'), <Sender key="from" {...{ message, words }} />],
          [t('inboxPage.to'), to.join(', ')],
          [t('inboxPage.sent'), sentAt && words.time(sentAt, party)],
          [t('inboxPage.column.arrived'), words.time(arrivedAt, party)],
          [t('inboxPage.uploadedBy'), uploadedBy],
          [t('attachments.label'), files.length > 0 && files],
        ]}
      />
      {remarks.map((remark, index) => (
        <p key={index} className="text-warn text-sm font-medium wrap-anywhere">
          {words.problem(remark)}
        </p>
      ))}
      {text.trim() && (
        <p className="border-line border-t pt-3 text-sm wrap-anywhere whitespace-pre-wrap">{text.trim()}</p>
      )}
      {html && (
        <details open={!text.trim()}>
          <summary className="cursor-pointer py-1 text-sm font-medium">{t('inboxPage.html')}</summary>
          <MailFrame title={t('inboxPage.html')} html={html} />
        </details>
      )}
    </Section>
  );
}
