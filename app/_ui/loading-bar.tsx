import type { ReactNode } from 'react';

/** Along the top of the window. The page that is being left stays readable meanwhile. */
export function LoadingBar(): ReactNode {
  return (
    <span
      aria-hidden
      className="motion-safe:animate-loading fixed inset-x-0 top-0 z-[2000] h-1 origin-left bg-sky-500"
    />
  );
}
