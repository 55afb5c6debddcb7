import type { ReactNode } from 'react';

/** What stands in for an empty list: why it is empty, and the way to fill it. */
export function Empty({ title, hint, children }: { title: string; hint?: string; children?: ReactNode }): ReactNode {
  return (
    <div className="border-line rounded-md border border-dashed px-4 py-8 text-center">
      <p className="font-medium">{title}</p>
      {hint && <p className="hint mx-auto mt-1 max-w-xl">{hint}</p>}
      {children && <div className="mt-4 flex flex-wrap justify-center gap-2">{children}</div>}
    </div>
  );
}
