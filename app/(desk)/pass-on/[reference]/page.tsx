import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Empty } from '@/app/_ui/empty';
import { PageFrame } from '@/app/_ui/page-frame';
import { groupBy } from '@/lib/compliance/register';
import { listReleases } from '@/lib/server/cases/operators/release';
import { Group } from './group';

export default async function PassOnPage({ params }: { params: Promise<{ reference: string }> }): Promise<ReactNode> {
  const { t } = await getWords();
  const { reference } = await params;
  const [actor, { version, items }] = await load((actor) => Promise.all([actor, listReleases(actor, reference)]));
  // One form never spans two operators, so a text that was edited for one cannot reach the other.
  const groups = groupBy(items, ({ operator, kind, source }) => JSON.stringify([operator, kind, source]));
  return (
    <PageFrame
      narrow
      title={t('passOn.title')}
      lead={t('passOn.lead')}
      back={{ href: `/requests/${reference}`, label: reference }}
    >
      {items.length === 0 && <Empty title={t('passOn.nothing')} />}
      {[...groups].map(([key, group]) => (
        <Group key={key} actor={actor} reference={reference} version={version} items={group} />
      ))}
    </PageFrame>
  );
}
