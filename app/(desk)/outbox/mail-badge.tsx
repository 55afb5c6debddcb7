'use client';

import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import type { Tone } from '@/app/_ui/tone';
import { useWords } from '@/app/_ui/words';
import type { ShownMailState } from '@/lib/server/mail/mail-state';

const TONES: Record<ShownMailState['state'], Tone> = {
  queued: 'warn',
  failed: 'bad',
  bounced: 'bad',
  accepted: 'info',
  received: 'good',
};

/** Where a mail stands, and why it has not gone. */
export function MailBadge({ mail }: { mail: ShownMailState }): ReactNode {
  const { t } = useWords();
  const { state, obstacle, unsentSince, stop, awaitsOfficer, refusedCopies } = mail;
  const isStopped = obstacle === 'stopped' || obstacle === 'voided';
  return (
    <span className="inline-flex flex-wrap items-baseline gap-x-2 gap-y-1">
      {obstacle === 'on-paper' ? (
        <Badge tone="info">{t('outbox.onPaper')}</Badge>
      ) : (
        (!isStopped || state === 'bounced') && <Badge tone={TONES[state]}>{t(`outbox.state.${state}`)}</Badge>
      )}
      {stop && <Badge tone={awaitsOfficer ? 'bad' : 'neutral'}>{t('outbox.stopped')}</Badge>}
      {unsentSince && <Badge tone="bad">{t('outbox.unsentSince', { day: { day: unsentSince } })}</Badge>}
      {refusedCopies.length > 0 && <Badge tone="warn">{t('addresses.refused', { count: refusedCopies.length })}</Badge>}
      {stop && <span className="hint">{t(`outbox.stop.${stop.code}`)}</span>}
      {obstacle && !isStopped && <span className="hint">{t(`outbox.obstacle.${obstacle}`)}</span>}
    </span>
  );
}
