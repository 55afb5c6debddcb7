import type { ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { Link } from '@/app/_ui/link';
import type { Words } from '@/lib/i18n/words';
import type { WholeMessage } from '@/lib/server/cases/inbox';

/** By the subject and detail of a status of RFC 3463. */
const CAUSES = [
  [/^\d\.1\.[0-36]$|^\d\.1\.10$|^\d\.2\.1$/, 'address'],
  [/^\d\.2\.2$/, 'full'],
  [/^\d\.(2\.3|3\.4)$/, 'size'],
  [/^\d\.4\./, 'unreached'],
  [/^\d\.7\./, 'refused'],
] as const;

/** What a message that no person wrote means for us. */
export function Notice({
  message: { kind, recipients, mailId },
  words: { t },
}: {
  message: WholeMessage;
  words: Words;
}): ReactNode {
  if (kind === 'letter') return null;
  return (
    <Callout
      tone={kind === 'bounce' ? 'bad' : kind === 'delay' ? 'warn' : 'neutral'}
      title={t(`inboxPage.notice.${kind}`)}
    >
      {recipients.map(({ address, action, status = '', diagnostic }, index) => {
        const cause = CAUSES.find(([pattern]) => pattern.test(status))?.[1];
        return (
          <p key={index} className="wrap-anywhere">
            {t(`inboxPage.recipient.${action}`, { address })} {cause && t(`inboxPage.cause.${cause}`)}
            {diagnostic && <span className="block">{t('inboxPage.serverSaid', { diagnostic })}</span>}
          </p>
        );
      })}
      <p>{t('inboxPage.notice.noReceipt')}</p>
      {mailId ? (
        <Link className="inline-block py-0.5" href={`/outbox/${mailId}`}>
          {t('inboxPage.notice.ourMail')}
        </Link>
      ) : (
        (kind === 'bounce' || kind === 'delay') && <p>{t('inboxPage.notice.unknownMail')}</p>
      )}
    </Callout>
  );
}
