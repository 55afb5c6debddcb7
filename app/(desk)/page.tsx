import type { ReactNode } from 'react';
import { pageActor } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { PageFrame } from '@/app/_ui/page-frame';
import { isOfficer, isStaff } from '@/lib/server/accounts/roles';
import { todayIn } from '@/lib/server/platform/clock';
import { DeskChanges } from './_home/desk-changes';
import { FirstSteps } from './_home/first-steps';
import { News } from './_home/news';
import { Obstacles } from './_home/obstacles';
import { OwnAssignments } from './_home/own-assignments';
import { OwnStations } from './_home/own-stations';
import { TaskList } from './_home/task-list';
import { WhoseTasks } from './_home/whose-tasks';
import { ApplicationsHome } from './applications/home-section';
import { StandingNotes } from './arrangement/standing-notes';
import { NewRequestLinks } from './requests/_parts/new-request-links';

export default async function HomePage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const { t } = await getWords();
  const actor = await pageActor();
  const query = singleValues(await searchParams);
  const whose = isOfficer(actor) && query.whose === 'mine' ? 'mine' : 'everyone';
  return (
    <PageFrame
      title={t('home.title')}
      lead={t(actor.operator ? 'operatorHome.lead' : 'home.lead', {
        today: { day: todayIn(actor.party) },
        operator: actor.operator?.name ?? '',
      })}
      actions={<NewRequestLinks actor={actor} />}
    >
      <StandingNotes />
      {isStaff(actor) && (
        <>
          <Obstacles actor={actor} />
          {isOfficer(actor) && <DeskChanges actor={actor} />}
          {isOfficer(actor) && <WhoseTasks whose={whose} />}
          <TaskList actor={actor} kind="do" whose={whose} query={query} />
          <FirstSteps actor={actor} />
          <div className="grid items-start gap-5 xl:grid-cols-[3fr_2fr]">
            <TaskList actor={actor} kind="wait" whose={whose} query={query} />
            <News actor={actor} />
          </div>
        </>
      )}
      {actor.operator && (
        <>
          <TaskList actor={actor} kind="do" query={query} />
          <TaskList actor={actor} kind="wait" query={query} />
          <OwnAssignments actor={actor} query={query} />
          <ApplicationsHome actor={actor} />
          <OwnStations actor={actor} />
        </>
      )}
    </PageFrame>
  );
}
