import type { ReactNode } from 'react';
import { Link } from './link';

interface Props {
  title: string;
  /** Shown beside the title, such as a status. */
  mark?: ReactNode;
  lead?: ReactNode;
  back?: { href: string; label: string };
  actions?: ReactNode;
  /** For a page that is one form. */
  narrow?: boolean;
  children: ReactNode;
}

/** The heading of a page, which also names the browser's tab, and the column of its sections. */
export function PageFrame({ title, mark, lead, back, actions, narrow, children }: Props): ReactNode {
  return (
    <div className={`space-y-5 ${narrow ? 'max-w-3xl' : ''}`}>
      <title>{`${title} · Borderband`}</title>
      <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-3">
        <div className="min-w-0 flex-1 basis-80">
          {back && (
            <Link href={back.href} className="mb-1 inline-block py-0.5 text-sm print:hidden">
              <span aria-hidden>← </span>
              {back.label}
            </Link>
          )}
          <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
            <h1 className="min-w-0">{title}</h1>
            {mark}
          </div>
          {lead && <p className="text-muted mt-1 max-w-3xl">{lead}</p>}
        </div>
        {actions && <div className="flex flex-wrap gap-2 print:hidden">{actions}</div>}
      </div>
      {children}
    </div>
  );
}
