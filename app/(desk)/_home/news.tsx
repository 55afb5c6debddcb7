import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Empty } from '@/app/_ui/empty';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import type { Actor } from '@/lib/server/accounts/actor';
import { describeNotice, recentNotices } from '@/lib/server/cases/notices/list-notices';

export async function News({ actor }: { actor: Actor }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const notices = await recentNotices(actor, 6);
  return (
    <Section title={t('home.news')}>
      {notices.length === 0 && <Empty title={t('home.noNews')} hint={t('home.noNewsHint')} />}
      <ul>
        {notices.map((notice) => (
          <li key={notice.id} className="border-line border-t py-2.5 text-sm last:pb-0">
            <Link href={notice.path} className="font-medium">
              {notice.reference}
            </Link>
            <p>{describeNotice(words, notice)}</p>
            <p className="text-muted text-xs">{words.time(notice.createdAt, actor.party)}</p>
          </li>
        ))}
      </ul>
    </Section>
  );
}
