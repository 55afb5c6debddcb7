'use client';

import { createContext, use, useMemo, type ReactNode } from 'react';
import type { Party } from '@/lib/arrangement/party';

interface Owner {
  userId: string;
  party?: Party;
}

const OwnerContext = createContext<Owner>({ userId: '' });

/** Who is reading files: the user whose layouts this browser may still hold, and their Party. */
export function MappingOwner({ userId, party, children }: Owner & { children: ReactNode }): ReactNode {
  const owner = useMemo(() => ({ userId, party }), [userId, party]);
  return <OwnerContext value={owner}>{children}</OwnerContext>;
}

export function useMappingOwner(): Owner {
  return use(OwnerContext);
}
