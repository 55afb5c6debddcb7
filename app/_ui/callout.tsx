import type { ReactNode } from 'react';
import { TONE_CLASSES, type Tone } from './tone';

interface Props {
  tone?: Tone;
  title?: ReactNode;
  children?: ReactNode;
}

export function Callout({ tone = 'info', title, children }: Props): ReactNode {
  return (
    <div className={`rounded-md border-l-4 px-4 py-3 ${TONE_CLASSES[tone]}`}>
      {title && <p className="font-semibold">{title}</p>}
      {children && <div className="text-ink space-y-2 text-sm">{children}</div>}
    </div>
  );
}
