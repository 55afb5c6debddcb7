import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import type { Tone } from '@/app/_ui/tone';
import type { Words } from '@/lib/i18n/words';
import type { Status } from '@/lib/procedures/preliminary';

export const STATUS_TONES: Record<Status, Tone> = {
  proposed: 'info',
  'awaiting-approval': 'warn',
  approved: 'good',
  declined: 'bad',
  rejected: 'bad',
  withdrawn: 'neutral',
};

export function StatusBadge({ status, words }: { status: Status; words: Words }): ReactNode {
  return <Badge tone={STATUS_TONES[status]}>{words.t(`preliminary.statuses.${status}`)}</Badge>;
}
