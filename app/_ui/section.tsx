import type { ReactNode } from 'react';

interface Props {
  title: string;
  hint?: ReactNode;
  actions?: ReactNode;
  id?: string;
  children: ReactNode;
}

export function Section({ title, hint, actions, id, children }: Props): ReactNode {
  return (
    <section id={id} aria-label={title} className="card space-y-3">
      <div className="flex flex-wrap items-start justify-between gap-x-4 gap-y-2">
        <div className="min-w-0">
          <h2>{title}</h2>
          {hint && <p className="hint max-w-3xl">{hint}</p>}
        </div>
        {actions && <div className="flex flex-wrap gap-2 print:hidden">{actions}</div>}
      </div>
      {children}
    </section>
  );
}
