import type { ReactNode } from 'react';
import { Link } from './link';

export interface CountLink {
  href: string;
  text: string;
  isCurrent: boolean;
}

/** The parts of a list with their counts. Each narrows the list to itself. */
export function CountLinks({ label, links }: { label: string; links: CountLink[] }): ReactNode {
  return (
    <ul aria-label={label} className="flex flex-wrap gap-2">
      {links.map(({ href, text, isCurrent }) => (
        <li key={href}>
          <Link
            href={href}
            scroll={false}
            aria-current={isCurrent || undefined}
            className={`button button-small whitespace-normal ${isCurrent ? 'button-primary' : ''}`}
          >
            {text}
          </Link>
        </li>
      ))}
    </ul>
  );
}
