import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { WaitingNotice } from '@/app/(desk)/approvals/case-notice';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import { TextArea } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { PageFrame } from '@/app/_ui/page-frame';
import { otherParty } from '@/lib/arrangement/party';
import { isOfficer, isOperator, isStaff } from '@/lib/server/accounts/roles';
import { getApplication } from '@/lib/server/cases/applications/read';
import { todayIn } from '@/lib/server/platform/clock';
import { CaseRecord } from '../../cases/_parts/case-record';
import { decideAction, withdrawAction } from './actions';
import { AppliedStations } from './applied-stations';

export default async function ApplicationPage({
  params,
}: {
  params: Promise<{ reference: string }>;
}): Promise<ReactNode> {
  const { t, time } = await getWords();
  const { reference } = await params;
  const [actor, { operator, authorName, createdAt, comment, stations }] = await load((actor) =>
    Promise.all([actor, getApplication(actor, reference)]),
  );
  const waits = stations.some(({ state }) => state === 'submitted');
  const returned = stations.some(({ state }) => state === 'returned');
  return (
    <PageFrame
      title={reference}
      back={{ href: '/applications', label: t('application.title') }}
      lead={t('application.submittedBy', { operator, author: authorName, time: time(createdAt, actor.party) })}
    >
      <WaitingNotice reference={reference} />
      {comment && (
        <Callout tone="neutral">
          <p className="whitespace-pre-line">{comment}</p>
        </Callout>
      )}
      {isOperator(actor) && waits && (
        <Callout title={t('application.withAdministration')}>{t('application.youAreTold')}</Callout>
      )}
      {isOperator(actor) && returned && <Callout tone="warn" title={t('application.applyAgain')} />}
      <Form action={(isOperator(actor) ? withdrawAction : decideAction).bind(null, reference)} className="space-y-5">
        <AppliedStations
          stations={stations}
          today={todayIn(otherParty(actor.party))}
          decides={isOfficer(actor)}
          opensRequests={isStaff(actor)}
        >
          {waits && isOfficer(actor) && (
            <>
              <TextArea
                name="comment"
                rows={2}
                className="max-w-3xl"
                label={t('application.comment')}
                hint={t('application.commentHint')}
              />
              <div className="flex flex-wrap items-center gap-3">
                <Submit>{t('application.decide')}</Submit>
                <p className="hint">{t('application.decideHint')}</p>
              </div>
            </>
          )}
          {waits && isOperator(actor) && <Submit look="danger">{t('application.withdraw')}</Submit>}
        </AppliedStations>
      </Form>
      <CaseRecord reference={reference} />
    </PageFrame>
  );
}
