import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Link } from '@/app/_ui/link';

const TABS = [
  ['/letters', 'letterBook.all'],
  ['/inbox', 'inboxPage.title'],
  ['/approvals', 'waiting.tab'],
  ['/outbox', 'outbox.title'],
] as const;

export async function LetterTabs({ current }: { current: (typeof TABS)[number][0] }): Promise<ReactNode> {
  const { t } = await getWords();
  return (
    <nav aria-label={t('letterBook.title')} className="border-line flex flex-wrap gap-x-5 border-b print:hidden">
      {TABS.map(([href, label]) => (
        <Link
          key={href}
          href={href}
          aria-current={href === current ? 'page' : undefined}
          className="-mb-px border-b-2 border-transparent py-2 no-underline aria-[current]:border-current aria-[current]:font-semibold"
        >
          {t(label)}
        </Link>
      ))}
    </nav>
  );
}
