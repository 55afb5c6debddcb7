import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import type { Tone } from '@/app/_ui/tone';
import type { Words } from '@/lib/i18n/words';
import type { ReportStatus } from '@/lib/procedures/interference';

export const STATUS_TONES: Record<ReportStatus, Tone> = { open: 'bad', answered: 'info', closed: 'good' };

export function StatusBadge({ status, words }: { status: ReportStatus; words: Words }): ReactNode {
  return <Badge tone={STATUS_TONES[status]}>{words.t(`interference.status.${status}`)}</Badge>;
}
