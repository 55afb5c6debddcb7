'use client';

import { useEffect, useRef, type ReactNode } from 'react';
import { TONE_CLASSES, type Tone } from '@/app/_ui/tone';

/** The answer in plain words. It takes the focus as it appears, so that it is seen and read out first. */
export function Headline({ tone, title, children }: { tone: Tone; title: string; children: ReactNode }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    heading.current?.scrollIntoView({ block: 'start' });
  }, []);
  return (
    <div className={`rounded-md border-l-4 px-4 py-3 ${TONE_CLASSES[tone]}`}>
      <h2 ref={heading} tabIndex={-1} className="scroll-mt-16 text-xl outline-none">
        {title}
      </h2>
      <p className="text-ink text-sm">{children}</p>
    </div>
  );
}
