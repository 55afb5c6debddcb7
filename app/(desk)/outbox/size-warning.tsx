import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import { mailBytes } from '@/lib/server/mail/packing';
import { limitBytes, USUAL_LIMIT_BYTES } from '@/lib/server/mail/size';

interface Props {
  letter: { text: string; html: string; files: { content: Uint8Array }[] } | undefined;
  attachments: readonly { base64: string }[];
}

export const inMb = (bytes: number): { mb: number } => ({ mb: Math.round(bytes / 1e4) / 100 });

/** For the preview of a letter that will be mailed. */
export async function SizeWarning({ letter, attachments }: Props): Promise<ReactNode> {
  if (!letter) return null;
  const bytes = mailBytes(letter, [
    ...letter.files.map(({ content }) => content.length),
    ...attachments.map(({ base64 }) => Buffer.byteLength(base64, 'base64')),
  ]);
  const known = await limitBytes();
  if (bytes <= (known ?? USUAL_LIMIT_BYTES)) return null;
  const { t } = await getWords();
  return (
    <Callout tone="warn" title={t(known ? 'outbox.tooLarge.title' : 'outbox.tooLarge.maybe')}>
      <p>
        {t('outbox.tooLarge.size', inMb(bytes))}{' '}
        {t(known ? 'outbox.tooLarge.limit' : 'outbox.tooLarge.usual', inMb(known ?? USUAL_LIMIT_BYTES))}
      </p>
      <p>{t('outbox.tooLarge.advice')}</p>
    </Callout>
  );
}
