import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import type { Words } from '@/lib/i18n/words';
import type { ListedMessage } from '@/lib/server/cases/inbox';

interface Props {
  message: ListedMessage;
  words: Words;
}

const STATE_TONES = { unread: 'warn', recorded: 'good', 'no-action': 'neutral' } as const;

export function StateBadge({ message: { state }, words: { t } }: Props): ReactNode {
  return <Badge tone={STATE_TONES[state]}>{t(`inboxPage.state.${state}`)}</Badge>;
}

export function KindBadge({ message: { kind, cause }, words: { t } }: Props): ReactNode {
  const tone = cause || kind === 'bounce' ? 'bad' : kind === 'letter' ? 'info' : 'neutral';
  return <Badge tone={tone}>{t(cause ? 'inboxPage.unreadable' : `inboxPage.kind.${kind}`)}</Badge>;
}

/** The address always stands beside the name, which the sender may choose freely. */
export function Sender({ message: { from, senderKnown }, words: { t } }: Props): ReactNode {
  return (
    <div className="wrap-anywhere">
      {from.name && <bdi className="block">{from.name}</bdi>}
      <bdi className="block">{from.address}</bdi>
      {!senderKnown && <Badge tone="warn">{t('inboxPage.stranger')}</Badge>}
    </div>
  );
}
