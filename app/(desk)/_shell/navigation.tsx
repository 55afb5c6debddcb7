'use client';

import { usePathname } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { Link } from '@/app/_ui/link';
import { useWords } from '@/app/_ui/words';
import type { MenuGroup } from './menu';

/** A side bar on a wide screen; on a narrow one it folds behind a button. */
export function Navigation({ groups, children }: { groups: MenuGroup[]; children: ReactNode }): ReactNode {
  const { t } = useWords();
  // The inbox and the outbox are tabs of Letters.
  const path = usePathname().replace(/^\/(in|out)box/, '/letters');
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        aria-expanded={open}
        aria-controls="menu"
        onClick={() => setOpen(!open)}
        className="cursor-pointer rounded-md border border-white/50 px-3 py-1.5 text-sm lg:hidden"
      >
        {t('menu.title')}
      </button>
      <nav
        id="menu"
        aria-label={t('menu.title')}
        className={`w-full space-y-4 text-sm lg:block ${open ? '' : 'hidden'}`}
      >
        {groups.map(({ title, links }, index) => (
          <div key={index}>
            {title && <p className="px-2.5 pb-1 text-xs font-semibold text-white/65">{t(title)}</p>}
            <ul className="space-y-0.5">
              {links.map(({ href, label }) => (
                <li key={href}>
                  <Link
                    href={href}
                    onClick={() => setOpen(false)}
                    aria-current={path === href || path.startsWith(`${href}/`) ? 'page' : undefined}
                    className="block rounded-md px-2.5 py-1.5 text-white/90 no-underline hover:bg-white/10 aria-[current]:bg-white/15 aria-[current]:font-semibold aria-[current]:text-white"
                  >
                    {t(label)}
                  </Link>
                </li>
              ))}
            </ul>
          </div>
        ))}
        <div className="border-t border-white/15 px-2.5 pt-4">{children}</div>
      </nav>
    </>
  );
}
