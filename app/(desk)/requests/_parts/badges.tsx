'use client';

import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import type { Tone } from '@/app/_ui/tone';
import { useWords } from '@/app/_ui/words';
import type { NextStep, Status } from '@/lib/procedures/request';

const STATUS_TONES: Record<Status, Tone> = {
  draft: 'neutral',
  'awaiting-receipt': 'info',
  'awaiting-response': 'info',
  'reminder-due': 'warn',
  'awaiting-reminder-receipt': 'warn',
  'final-period': 'warn',
  'deemed-agreed': 'good',
  'extra-time': 'info',
  overdue: 'bad',
  objected: 'bad',
  agreed: 'good',
  withdrawn: 'neutral',
};

const URGENCY_TONES: Record<NextStep['urgency'], Tone> = {
  overdue: 'bad',
  urgent: 'bad',
  soon: 'warn',
  normal: 'info',
  waiting: 'neutral',
};

export function StatusBadge({ status }: { status: Status }): ReactNode {
  return <Badge tone={STATUS_TONES[status]}>{useWords().t(`procedure.status.${status}`)}</Badge>;
}

export function UrgencyBadge({ urgency }: { urgency: NextStep['urgency'] }): ReactNode {
  return <Badge tone={URGENCY_TONES[urgency]}>{useWords().t(`procedure.urgency.${urgency}`)}</Badge>;
}
