'use client';

import NextLink, { useLinkStatus } from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import { LoadingBar } from './loading-bar';

function WhilePending(): ReactNode {
  return useLinkStatus().pending && <LoadingBar />;
}

/** Shows that its page is on the way. Nothing is fetched ahead: every page is made anew, and a list has dozens of links. */
export function Link({ children, ...props }: ComponentProps<typeof NextLink>): ReactNode {
  return (
    <NextLink {...props} prefetch={false}>
      {children}
      <WhilePending />
    </NextLink>
  );
}
