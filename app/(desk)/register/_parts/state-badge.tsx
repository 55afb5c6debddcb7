import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Badge } from '@/app/_ui/badge';
import type { Entry } from '@/lib/server/register/entry';

const TONES = { planned: 'info', 'in-use': 'good', ceased: 'neutral', 'fallen-away': 'warn' } as const;

export async function StateBadge({ entry }: { entry: Entry }): Promise<ReactNode> {
  const { t } = await getWords();
  if (entry.superseded) return <Badge tone="neutral">{t('register.superseded')}</Badge>;
  const state = entry.fallenAway ? 'fallen-away' : entry.state;
  return <Badge tone={TONES[state]}>{t(`register.state.${state}`)}</Badge>;
}
