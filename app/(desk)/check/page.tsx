import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { StandingNotes } from '../arrangement/standing-notes';
import { purposeOf } from './purpose';
import { Sources } from './sources';

export default async function CheckPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const { t } = await getWords();
  const { party = '', incoming } = singleValues(await searchParams);
  const purpose = await load(async (actor) => purposeOf(actor, incoming && party));
  const sender = purpose.incomingFrom && { party: { party: purpose.incomingFrom } };
  return (
    <PageFrame
      title={sender ? t('checkPage.incoming.title', sender) : t('menu.check')}
      lead={sender ? t('checkPage.incoming.lead', sender) : t('checkPage.lead')}
      actions={
        <Link href="/check/saved" className="button">
          {t('keptChecks.list.title')}
        </Link>
      }
    >
      <StandingNotes />
      <Sources key={purpose.incomingFrom} purpose={purpose} />
    </PageFrame>
  );
}
