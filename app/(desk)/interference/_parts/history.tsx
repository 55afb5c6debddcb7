import type { ReactNode } from 'react';
import { DayCaution } from '@/app/_ui/day-caution';
import { Section } from '@/app/_ui/section';
import type { Party } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';
import type { StoredReport } from '@/lib/server/interference/stored-report';
import { MailBadge } from '../../outbox/mail-badge';

export function History({
  stored: { reference, events },
  reader,
  words,
}: {
  stored: StoredReport;
  reader: Party;
  words: Words;
}): ReactNode {
  const { t } = words;
  return (
    <Section title={t('interference.history')}>
      <ol className="divide-line divide-y">
        {events.toReversed().map(({ number, type, party, on, letter, text, files, mail, channel, ...event }) => (
          <li key={number} className="space-y-1.5 py-3 text-sm first:pt-0 last:pb-0">
            <p className="font-semibold">
              {t('ui.fault', { label: words.day(on), message: t(`interference.event.${type}`, { party: { party } }) })}
            </p>
            <DayCaution day={on} words={words} />
            {text && <blockquote className="border-line border-l-2 pl-3 whitespace-pre-line">{text}</blockquote>}
            {letter && <p>{t('ui.fault', { label: t('interference.form.letter'), message: letter })}</p>}
            <p className="flex flex-wrap gap-x-4 gap-y-1">
              {files.map(({ name, sha256 }, index) => (
                <a key={index} href={`/interference/${reference}/files/${sha256}`} className="min-w-0 py-0.5">
                  {name}
                </a>
              ))}
            </p>
            {mail && <MailBadge mail={mail} />}
            {party === reader && channel && channel !== 'email' && <p>{t(`interference.delivery.${channel}`)}</p>}
            <p className="hint">
              {t(event.recorded ? 'interference.recordedFrom' : 'interference.entered', {
                authorName: event.authorName,
                time: words.time(event.recordedAt, reader),
              })}
            </p>
          </li>
        ))}
      </ol>
    </Section>
  );
}
