'use client';

import { createContext, use, type ReactNode } from 'react';
import type { EditionStamp } from '@/lib/arrangement/edition-stamp';

const EditionContext = createContext<EditionStamp | undefined>(undefined);

/** For a map whose stations have no result, and so name no edition of their own. */
export function EditionInForce({ stamp, children }: { stamp?: EditionStamp; children: ReactNode }): ReactNode {
  return <EditionContext value={stamp}>{children}</EditionContext>;
}

export function useEditionInForce(): EditionStamp | undefined {
  return use(EditionContext);
}
