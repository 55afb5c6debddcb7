'use client';

import type { ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { useForm } from '@/app/_ui/form';

/** Takes the focus after each attempt, since the button that was pressed may be a long list away. */
export function Notice({ title }: { title: string }): ReactNode {
  if (useForm().pending) return null;
  return (
    <div ref={takeFocus} role="alert" tabIndex={-1} className="outline-none">
      <Callout tone="bad" title={title} />
    </div>
  );
}

function takeFocus(element: HTMLElement | null): void {
  element?.focus();
}
