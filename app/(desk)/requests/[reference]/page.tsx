import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { WaitingNotice } from '@/app/(desk)/approvals/case-notice';
import { MailNotice } from '@/app/(desk)/inbox/case-notice';
import { ReceiptNotice } from '@/app/(desk)/inbox/receipt-notice';
import { getWords } from '@/app/_server/words';
import { ExportLinks } from '@/app/_stations/export-links';
import { pageNumber, singleValues, type Query } from '@/app/_ui/address';
import { Badge } from '@/app/_ui/badge';
import { Callout } from '@/app/_ui/callout';
import { PageFrame } from '@/app/_ui/page-frame';
import { summaryStatus } from '@/lib/procedures/request';
import { isOfficer } from '@/lib/server/accounts/roles';
import { lettersOfCase } from '@/lib/server/mail/outbox';
import { getRequest } from '@/lib/server/cases/requests/get-request';
import { isResultOnly, isUndone, lacksDays, pastOf } from '@/lib/procedures/request/past';
import { StatusBadge } from '../_parts/badges';
import { Assignments } from './_parts/assignments';
import { Correspondence } from './_parts/correspondence';
import { DeskPanel } from '../../cases/_parts/desk-panel';
import { JustDone } from './_parts/just-done';
import { NextSteps } from './_parts/next-steps';
import { OtherActs } from './_parts/other-acts';
import { Timelines } from './_parts/timelines';

export interface RequestPageProps {
  params: Promise<{ reference: string }>;
  searchParams: Promise<Query>;
}

export default async function RequestPage({ params, searchParams }: RequestPageProps): Promise<ReactNode> {
  const { t } = await getWords();
  const { reference } = await params;
  const { done, page, from } = singleValues(await searchParams);
  const { actor, view, mails } = await load(async (actor) => {
    const view = await getRequest(actor, reference);
    return { actor, view, mails: await lettersOfCase(actor, view.id) };
  });
  const { state } = view;
  const [past, resultOnly] = [pastOf(state.acts), isResultOnly(state.acts)];
  if (isUndone(view.file.acts))
    return (
      <PageFrame title={reference} back={{ href: '/requests', label: t('menu.requests') }}>
        <Callout tone="warn" title={t('problems.past-undone')} />
        <Correspondence view={view} mails={mails} />
      </PageFrame>
    );
  return (
    <PageFrame
      title={reference}
      back={{ href: '/requests', label: t('menu.requests') }}
      mark={
        <>
          <StatusBadge status={summaryStatus(state)} />
          {resultOnly && <Badge tone="warn">{t('past.resultOnly')}</Badge>}
          {state.assignments.some(({ disputed }) => disputed) && <Badge tone="bad">{t('request.disputed')}</Badge>}
        </>
      }
      actions={
        view.chain.length > 0 && (
          <a className="button" href={`/requests/${reference}/dossier`} download>
            {t('dossier.download')}
          </a>
        )
      }
      lead={t('request.lead', {
        requesting: { party: state.requestingParty },
        affected: { party: state.affectedParty },
        count: state.assignments.length,
      })}
    >
      <JustDone view={view} number={Number(done)} mails={mails} />
      <WaitingNotice reference={reference} />
      <MailNotice reference={reference} />
      {from && <ReceiptNotice view={view} id={from} />}
      {past && (
        <Callout title={t('past.origin', { number: past.number, file: past.fileName })}>
          {resultOnly && t('past.resultOnlyHint')}
        </Callout>
      )}
      <NextSteps view={view} />
      {!lacksDays(state.acts) && <Timelines state={state} />}
      <Assignments view={view} page={pageNumber(page)} mayEdit={isOfficer(actor)} />
      <ExportLinks path={`/requests/${reference}/export`} />
      <div className="grid items-start gap-5 xl:grid-cols-[minmax(0,1fr)_21rem] print:block">
        <Correspondence view={view} mails={mails} />
        <div className="min-w-0 space-y-5 print:hidden">
          <OtherActs view={view} mayDiscard={isOfficer(actor) && view.chain.length === 0} />
          <DeskPanel reference={reference} />
        </div>
      </div>
    </PageFrame>
  );
}
