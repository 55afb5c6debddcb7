'use client';

import { useEffect, useRef, type ReactNode } from 'react';
import { TONE_CLASSES, type Tone } from '@/app/_ui/tone';

interface Props {
  tone: Tone;
  title: string;
  /** False while the reader is at work elsewhere on the page. */
  takesFocus?: boolean;
  children: ReactNode;
}

/** The answer in plain words. It takes the focus as it appears, so that it is seen and read out first. */
export function Headline({ tone, title, takesFocus = true, children }: Props): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (!takesFocus) return;
    heading.current?.focus({ preventScroll: true });
    heading.current?.scrollIntoView({ block: 'start' });
  }, [takesFocus]);
  return (
    <div className={`rounded-md border-l-4 px-4 py-3 ${TONE_CLASSES[tone]}`}>
      <h2 ref={heading} tabIndex={-1} className="scroll-mt-16 text-xl outline-none">
        {title}
      </h2>
      <p className="text-ink text-sm">{children}</p>
    </div>
  );
}
