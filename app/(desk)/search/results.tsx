import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import type { Query } from '@/app/_ui/address';
import { Link } from '@/app/_ui/link';
import { Pager } from '@/app/_ui/pager';
import type { Found } from '@/lib/server/cases/search/search';

interface Props<Item> {
  name: 'cases' | 'letters' | 'stations';
  found: Found<Item>;
  query: Query;
  show: (item: Item) => { href: string; title: string; facts: (string | null | undefined)[] };
}

export async function Results<Item>({
  name,
  found: { items, ...paging },
  query,
  show,
}: Props<Item>): Promise<ReactNode> {
  const { t } = await getWords();
  if (paging.total === 0) return null;
  return (
    <section aria-labelledby={name} className="card space-y-2">
      <h2 id={name} className="scroll-mt-4 text-lg font-semibold">
        {t(`search.${name}`, { count: paging.total })}
      </h2>
      <ul className="divide-line divide-y wrap-anywhere">
        {items.map((item) => {
          const { href, title, facts } = show(item);
          return (
            <li key={href} className="py-2.5">
              <Link href={href} className="mr-2 font-medium">
                {title}
              </Link>{' '}
              <span className="hint">{facts.filter(Boolean).join(' · ')}</span>
              {item.matches.map(({ field, label, snippet }, index) => (
                <p key={index} className="mt-0.5 text-sm">
                  <span className="hint">
                    {t(`search.field.${field}`)}
                    {label && ` (${label})`}:
                  </span>{' '}
                  {snippet.map(({ text, marked }, at) =>
                    marked ? (
                      <mark key={at} className="rounded-sm bg-[#fde68a] font-semibold text-black">
                        {text}
                      </mark>
                    ) : (
                      text
                    ),
                  )}
                </p>
              ))}
            </li>
          );
        })}
      </ul>
      <Pager paging={paging} path="/search" query={query} name={name} />
    </section>
  );
}
