'use client';

import type { ReactNode } from 'react';
import { MarkIcon } from '@/app/_map/legend';
import { STATION_MARKS } from '@/app/_map/marks';
import { Badge } from '@/app/_ui/badge';
import { useWords } from '@/app/_ui/words';
import { describeVerdict } from '@/lib/wording/check';
import type { Verdict } from '@/lib/compliance/result';
import { VERDICT_TONES } from './tones';

/** The verdict in words, with the mark that it has on the map. */
export function VerdictBadge({ verdict }: { verdict: Verdict }): ReactNode {
  return (
    <Badge tone={VERDICT_TONES[verdict]}>
      <MarkIcon mark={STATION_MARKS[verdict]} className="-mt-0.5 mr-1 size-3" />
      {describeVerdict(verdict, useWords())}
    </Badge>
  );
}
