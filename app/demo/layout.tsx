import type { ReactNode } from 'react';

export default function DemoLayout({ children }: { children: ReactNode }): ReactNode {
  return <main className="mx-auto max-w-5xl px-3 py-5 sm:px-6 lg:py-7">{children}</main>;
}
