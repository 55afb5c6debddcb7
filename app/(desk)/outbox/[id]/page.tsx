import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Facts } from '@/app/_ui/facts';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Section } from '@/app/_ui/section';
import { pageOfCase } from '@/lib/record/paths';
import { getEnclosure, getMail } from '@/lib/server/mail/outbox';
import { MailBadge } from '../mail-badge';
import { Stopped } from './stopped';
import { Undelivered } from './undelivered';
import { ContainerList } from '../../cases/_parts/container-list';

export default async function MailPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { t, time, day } = await getWords();
  const { id } = await params;
  const { actor, mail } = await load(async (actor) => ({ actor, mail: await getMail(actor, id) }));
  const { reference, toParty, acceptedAt, receivedOn, nextAttemptAt, packing } = mail;
  return (
    <PageFrame
      narrow
      title={mail.subject}
      lead={<MailBadge mail={mail} />}
      back={{ href: '/outbox', label: t('outbox.title') }}
    >
      {mail.kind === 'letter' && <Stopped actor={actor} mail={mail} />}
      <Undelivered actor={actor} mail={mail} />
      <Section title={t('outbox.delivery')}>
        <Facts
          facts={[
            [t('outbox.column.kind'), t(`outbox.kind.${mail.kind}`)],
            [
              t('outbox.column.case'),
              reference && mail.caseKind && (
                <Link href={pageOfCase({ kind: mail.caseKind, reference })}>{reference}</Link>
              ),
            ],
            [t('outbox.column.to'), mail.address ?? (toParty && t(`party.${toParty}`))],
            [
              t('addresses.copies'),
              mail.copies.length > 0 &&
                mail.copies.map(({ address, refusal }) => (
                  <span key={address} className="block">
                    {refusal ? t('addresses.refusedBy', { address, refusal }) : address}
                  </span>
                )),
            ],
            [t('outbox.column.queued'), time(mail.createdAt, actor.party)],
            [t('outbox.column.accepted'), acceptedAt && time(acceptedAt, actor.party)],
            [t('outbox.column.received'), receivedOn && day(receivedOn)],
            [t('outbox.column.attempts'), mail.attempts],
            [t('outbox.column.next'), nextAttemptAt && time(nextAttemptAt, actor.party)],
            [t('outbox.column.answer'), mail.lastError],
            [
              t('outbox.column.reports'),
              mail.reports.length > 0 &&
                mail.reports.map(({ action, address, answer, isEarlier, inboxId }, index) => (
                  <span key={index} className="block">
                    <Link href={`/inbox/${inboxId}`}>{t(`outbox.report.${action}`)}</Link>
                    {['', address, answer, isEarlier && t('outbox.report.earlier')]
                      .filter((each, at) => at === 0 || each)
                      .join(' · ')}
                  </span>
                )),
            ],
            [
              t('outbox.column.parts'),
              packing?.parts.map(({ pieces }, index) => (
                <span key={index} className="block">
                  {t(index < mail.partsSent ? 'outbox.part.sent' : 'outbox.part.unsent', {
                    number: index + 1,
                    files: pieces.map(({ name }) => name).join(', ') || '—',
                  })}
                </span>
              )),
            ],
            [t('outbox.column.leftOut'), packing?.leftOut.join(', ')],
            [
              t('outbox.column.enclosures'),
              mail.enclosures.length > 0 &&
                mail.enclosures.map(({ name, sha256 }) => (
                  <a
                    key={sha256 + name}
                    href={`/outbox/${id}/files/${sha256}`}
                    className="mr-3 inline-block py-0.5 break-all"
                  >
                    {name}
                  </a>
                )),
            ],
            [t('outbox.column.messageId'), mail.messageId],
          ]}
        />
        {mail.enclosures.map(({ name, sha256 }) => (
          <ContainerList
            key={sha256 + name}
            name={name}
            href={`/outbox/${id}/files/${sha256}`}
            read={(reader) => getEnclosure(reader, id, sha256)}
          />
        ))}
      </Section>
      <Section title={t('outbox.text')}>
        {mail.text === null ? (
          <p className="hint">{t('outbox.textWithheld')}</p>
        ) : (
          <pre className="text-[0.8125rem] whitespace-pre-wrap">
            {[packing?.parts[0]?.note, mail.text].filter(Boolean).join('\n\n')}
          </pre>
        )}
      </Section>
    </PageFrame>
  );
}
