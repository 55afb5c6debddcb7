import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import type { Actor } from '@/lib/server/accounts/actor';
import { listApplications } from '@/lib/server/cases/applications/read';
import { ApplicationTable } from './application-table';

/** An operator's latest applications. */
export async function ApplicationsHome({ actor }: { actor: Actor }): Promise<ReactNode> {
  const { t } = await getWords();
  const { items, total } = await listApplications(actor, { pageSize: 5 });
  if (total === 0) return null;
  const all = (
    <Link href="/applications" className="button button-small">
      {t('application.all')}
    </Link>
  );
  return (
    <Section title={t('application.yours')} actions={all}>
      <ApplicationTable actor={actor} rows={items} />
    </Section>
  );
}
