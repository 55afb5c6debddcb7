import type { ReactNode } from 'react';
import { TONE_CLASSES, type Tone } from './tone';

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span
      className={`inline-block rounded px-2 py-0.5 text-xs font-semibold ring-1 ring-current/15 ${TONE_CLASSES[tone]}`}
    >
      {children}
    </span>
  );
}
