import type { ReactNode } from 'react';
import { Outgoing } from '@/app/(desk)/approvals/outgoing';
import { LetterPreview } from '@/app/_ui/letter-preview';
import type { Words } from '@/lib/i18n/words';
import type { EntryPreview } from '@/lib/server/cases/interference/append-event';
import { Measurements } from './measurements';
import { SizeWarning } from '../../outbox/size-warning';

export function Review({
  preview: { event, letter },
  attachments = [],
  words,
}: {
  preview: EntryPreview;
  attachments?: { base64: string }[];
  words: Words;
}): ReactNode {
  const [pdf] = letter.files.map(({ name, content }) => ({ name, base64: Buffer.from(content).toString('base64') }));
  return (
    <div className="space-y-4">
      {event.report && <Measurements assessment={event.report.assessment} words={words} />}
      <Outgoing when={!event.recorded}>
        <p className="font-medium">
          {words.t(`interference.delivery.${event.recorded ? 'recorded' : (event.channel ?? 'email')}`)}
        </p>
      </Outgoing>
      {!event.recorded && (event.channel ?? 'email') === 'email' && (
        <SizeWarning letter={letter} attachments={attachments} />
      )}
      <LetterPreview subject={letter.subject} text={letter.text} pdf={pdf} open />
    </div>
  );
}
