'use client';

import { createContext, use, type ReactNode } from 'react';

const OwnerContext = createContext('');

/** Keeps apart the remembered mappings of users who share a browser. */
export function MappingOwner({ userId, children }: { userId: string; children: ReactNode }): ReactNode {
  return <OwnerContext value={userId}>{children}</OwnerContext>;
}

export function useMappingOwner(): string {
  return use(OwnerContext);
}
