import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import { DueDay } from '@/app/_ui/due-day';
import { Facts } from '@/app/_ui/facts';
import { LetterText } from '@/app/_ui/letter-preview';
import { PageFrame } from '@/app/_ui/page-frame';
import { Section } from '@/app/_ui/section';
import type { FileDigest } from '@/lib/record/chain';
import { getWaiting, pageOfWaiting } from '@/lib/server/cases/approvals';
import { sentFormAddress } from '@/lib/server/cases/approvals/sent-form';
import { todayIn } from '@/lib/server/platform/clock';
import { STATE_TONES, StateBadge } from '../state-badge';
import { Effects } from './effects';
import { Decision, Rework, Signing } from './moves';

export default async function WaitingLetterPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const { id } = await params;
  const [waiting, address] = await load((actor) => Promise.all([getWaiting(actor, id), sentFormAddress(actor, id)]));
  const { party, state, dueOn, number, comment, reasons, letters, attachments } = waiting;
  const links = (files: FileDigest[]): ReactNode =>
    files.length > 0 &&
    files.map(({ name, sha256 }, index) => (
      <a key={index} className="mr-4 inline-block max-w-full py-0.5" href={`${pageOfWaiting(id)}/files/${sha256}`}>
        {name}
      </a>
    ));
  return (
    <PageFrame
      title={waiting.subject}
      mark={<StateBadge {...{ state, words }} />}
      back={{ href: '/approvals', label: t('waiting.tab') }}
    >
      <div role="status">
        <Callout tone={STATE_TONES[state]} title={t(`waiting.standing.${state}`)}>
          {comment && (
            <p className="whitespace-pre-line">
              {t('ui.fault', { label: waiting.returnedBy ?? waiting.approvedBy ?? '', message: comment })}
            </p>
          )}
          {reasons.map((reason, index) => (
            <p key={index}>{words.problem(reason)}</p>
          ))}
          {['approval', 'signature', 'returned'].includes(state) && <p>{t('waiting.noClock')}</p>}
          {number && waiting.isNumberCancelled && <p>{t('waiting.cancelled', { number })}</p>}
        </Callout>
      </div>
      <div className="grid grid-cols-1 items-start gap-5 xl:grid-cols-2">
        <div className="space-y-5">
          <Section title={t('letterBook.particulars')}>
            <Facts
              facts={[
                [t('waiting.column.due'), dueOn && <DueDay day={dueOn} today={todayIn(party)} />],
                [t('waiting.column.author'), waiting.authorName],
                [t('waiting.column.written'), words.time(waiting.createdAt.toISOString(), party)],
                [t('waiting.approvedBy'), waiting.approvedBy],
                [t('letterBook.column.letter'), number],
                [t('attachments.label'), links(attachments)],
              ]}
            />
          </Section>
          <Section title={t('waiting.effect.title')}>
            <Effects effects={waiting.effects} words={words} />
          </Section>
          <Signing {...{ waiting, words }} />
          <Decision {...{ waiting, words }} />
          <Rework {...{ waiting, address, words }} />
        </div>
        <div className="space-y-5">
          {letters.map(({ subject, text, files }, index) => (
            <Section
              key={index}
              title={index === 0 ? t('waiting.letter') : subject}
              hint={index === 0 && t(state === 'sent' ? 'waiting.letterSentHint' : 'waiting.letterHint')}
            >
              <p className="text-sm">{links(files)}</p>
              <LetterText text={text} label={subject} />
            </Section>
          ))}
        </div>
      </div>
    </PageFrame>
  );
}
