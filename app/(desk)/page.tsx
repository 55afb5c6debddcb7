import type { ReactNode } from 'react';
import { pageActor } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { PageFrame } from '@/app/_ui/page-frame';
import { isStaff } from '@/lib/server/accounts/roles';
import { todayIn } from '@/lib/server/clock';
import { News } from './_home/news';
import { Obstacles } from './_home/obstacles';
import { StepList } from './_home/step-list';
import { NewRequestLinks } from './requests/_parts/new-request-links';

export default async function HomePage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const { t } = await getWords();
  const actor = await pageActor();
  const query = singleValues(await searchParams);
  return (
    <PageFrame
      title={t('home.title')}
      lead={t('home.lead', { today: { day: todayIn(actor.party) } })}
      actions={<NewRequestLinks actor={actor} />}
    >
      {isStaff(actor) && (
        <>
          <Obstacles actor={actor} />
          <StepList actor={actor} kind="do" query={query} />
          <div className="grid items-start gap-5 xl:grid-cols-[3fr_2fr]">
            <StepList actor={actor} kind="wait" query={query} />
            <News actor={actor} />
          </div>
        </>
      )}
    </PageFrame>
  );
}
