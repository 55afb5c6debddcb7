import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import type { Tone } from '@/app/_ui/tone';
import type { Words } from '@/lib/i18n/words';
import type { WaitingState } from '@/lib/server/cases/approvals';

export const STATE_TONES: Record<WaitingState, Tone> = {
  approval: 'warn',
  signature: 'warn',
  returned: 'bad',
  withdrawn: 'neutral',
  replaced: 'neutral',
  sent: 'good',
};

export function StateBadge({ state, words }: { state: WaitingState; words: Words }): ReactNode {
  return <Badge tone={STATE_TONES[state]}>{words.t(`waiting.state.${state}`)}</Badge>;
}
