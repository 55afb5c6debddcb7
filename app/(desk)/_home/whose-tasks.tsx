import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Link } from '@/app/_ui/link';

export async function WhoseTasks({ whose }: { whose: 'everyone' | 'mine' }): Promise<ReactNode> {
  const { t } = await getWords();
  return (
    <nav aria-label={t('tasks.whose.label')} className="flex flex-wrap gap-2 print:hidden">
      {(['everyone', 'mine'] as const).map((each) => (
        <Link
          key={each}
          href={each === 'mine' ? '/?whose=mine' : '/'}
          aria-current={each === whose && 'true'}
          className={`button button-small ${each === whose ? 'button-primary' : ''}`}
        >
          {t(`tasks.whose.${each}`)}
        </Link>
      ))}
      <Link href="/handover" className="self-center py-1 text-sm sm:ml-auto">
        {t('handover.page')}
      </Link>
    </nav>
  );
}
