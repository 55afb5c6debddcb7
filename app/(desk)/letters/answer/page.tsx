import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import type { Query } from '@/app/_ui/address';
import { PageFrame } from '@/app/_ui/page-frame';
import { WithSentForm } from '@/app/_ui/sent-form';
import { Refusal } from '@/lib/i18n/problem';
import { openRequestsTo } from '@/lib/server/cases/requests/answerable';
import { todayIn } from '@/lib/server/platform/clock';
import { recordLetterAction, reviewLetterAction } from './actions';
import { firstValues } from './first-values';
import { listedRequests } from './listed';
import { Restored } from './restored';

export default async function AnswerPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const query = await searchParams;
  const { actor, first, open, listed } = await load(async (actor) => {
    const first = await firstValues(actor, query, words);
    const { party, sheet } = first;
    if (party !== actor.party && actor.hostedParties.includes(party))
      throw new Refusal('not-found', { code: 'not-found' });
    const open = await openRequestsTo(actor, party);
    return { actor, first, open, listed: await listedRequests(actor, party, sheet.references) };
  });
  const { party, sheet, source, corrects } = first;
  const own = party === actor.party;
  const mode = corrects ? 'correct' : own ? 'own' : 'record';
  const [reference] = sheet.references;
  const title = t(`grid.title.${mode}`, { party: { party } });
  return (
    <PageFrame
      title={title}
      lead={t(`grid.lead.${mode}`)}
      back={reference ? { href: `/requests/${reference}`, label: reference } : undefined}
    >
      <WithSentForm>
        <Restored
          key={source}
          sheet={sheet}
          listed={listed}
          setting={{ party, own, corrects, open, today: todayIn(party), keptAs: `${actor.id} ${source}` }}
          actions={{ review: reviewLetterAction, record: recordLetterAction }}
        />
      </WithSentForm>
    </PageFrame>
  );
}
