import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { addressOf, singleValues } from '@/app/_ui/address';
import { AttachmentsField } from '@/app/_ui/attachments-field';
import { Callout } from '@/app/_ui/callout';
import { Checkbox, Field, TextArea } from '@/app/_ui/fields';
import { PageFrame } from '@/app/_ui/page-frame';
import { ReviewedForm } from '@/app/_ui/reviewed-form';
import { isDay } from '@/lib/arrangement/day';
import { isParty } from '@/lib/arrangement/party';
import { toRecord } from '@/lib/formats/columns';
import { ACT_KINDS, ACT_TYPES, describeButton, fieldsOf, isReceipt } from '@/lib/procedures/request';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { todayIn } from '@/lib/server/platform/clock';
import { getRequest } from '@/lib/server/cases/requests/get-request';
import { notFound, redirect } from 'next/navigation';
import { isAnswer } from '../_parts/act-link';
import type { RequestPageProps } from '../page';
import { draftAnswerAction, recordActAction, reviewActAction } from './actions';
import { ChangedStations } from './changed-stations';
import { AssignmentChoices, DetailFields } from './detail-fields';
import { Drafter } from './drafter';
import { OfferedFigures } from './offered-figures';

export default async function ActPage({ params, searchParams }: RequestPageProps): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const { reference } = await params;
  const { party, ...query } = singleValues(await searchParams);
  const { actor, view } = await load(async (actor) => {
    const view = await getRequest(actor, reference);
    requireRole(actor, isOfficer);
    return { actor, view };
  });
  const type = ACT_TYPES.find((each) => each === query.type && each !== 'correct');
  if (!type || !isParty(party)) notFound();
  if (isAnswer({ type })) redirect(addressOf('/letters/answer', { party, request: reference, message: query.message }));

  // An act that has ceased to be possible keeps its form, so that what was typed into it is not lost.
  const allowed = view.allowed.find((each) => each.type === type && each.party === party);
  const own = party === actor.party;
  const hosted = actor.hostedParties.includes(party);
  const title = describeButton(words, { type, party, mode: own ? 'own' : 'record' });
  // The other Party's letter may name any assignment, whatever its status.
  const offeredIds = new Set(
    [...view.steps.filter(({ acts }) => acts.includes(type)), ...(allowed ? [allowed] : [])].flatMap(
      ({ assignments }) => assignments,
    ),
  );
  const offered = view.state.assignments.filter(({ id }) => !hosted || !allowed || offeredIds.has(id));
  const writes = own && type !== 'cover-fax';
  const isFromAnnex = type === 'send' && query.message !== undefined;
  const today = todayIn(party);
  const coverFax = view.chain.flatMap(({ letters }) => letters).findLast(({ kind }) => kind === 'cover-fax')?.files[0];
  const changesStations = fieldsOf(type).includes('stations');
  const stations = changesStations ? offered.map(({ station }) => toRecord(station)) : [];
  const details = (
    <DetailFields
      type={type}
      hosted={hosted}
      writes={writes}
      given={{ channel: own ? 'email' : undefined }}
      words={words}
    />
  );

  return (
    <PageFrame
      narrow
      title={title}
      lead={t(`act.about.${type}`)}
      back={{ href: `/requests/${reference}`, label: reference }}
    >
      {allowed?.standing !== 'regular' && (
        <Callout tone="warn" title={t(`act.standing.${allowed?.standing ?? 'impossible'}`)} />
      )}
      {type === 'cover-fax' && own && coverFax && (
        <a className="button" href={`/requests/${reference}/files/${coverFax.sha256}`}>
          {t('act.downloadCoverFax')}
        </a>
      )}
      <ReviewedForm
        review={reviewActAction.bind(null, reference)}
        confirm={recordActAction.bind(null, reference)}
        confirmLabel={title}
      >
        <input type="hidden" name="type" value={type} />
        <input type="hidden" name="party" value={party} />
        <input type="hidden" name="version" value={view.version} />
        <Field
          name="on"
          type="date"
          className="max-w-sm"
          max={today}
          defaultValue={isDay(query.on) ? query.on : today}
          label={t(isReceipt(type) ? 'act.receivedOn' : 'act.sentOn')}
          hint={writes && !isReceipt(type) ? t('act.backDatedHint') : undefined}
        />
        {own && isReceipt(type) && (
          <Checkbox name="confirmToday" label={t('act.confirmToday')} hint={t('act.confirmTodayHint')} />
        )}
        <AssignmentChoices offered={offered} chosen={isFromAnnex ? offered.map(({ id }) => id) : []} words={words} />
        {type === 'accept-counter-proposal' && (
          <OfferedFigures offered={offered} total={view.state.assignments.length} words={words} />
        )}
        {own && changesStations ? (
          <Drafter draft={draftAnswerAction.bind(null, reference)} stations={stations}>
            {details}
          </Drafter>
        ) : (
          details
        )}
        {!own && changesStations && <ChangedStations stations={stations} />}
        {ACT_KINDS[type].asksReason && <TextArea name="reason" label={t('act.reason')} optional />}
        {writes && (type === 'send' || type === 'propose') && (
          <Checkbox name="withoutCalculations" label={t('grid.without')} hint={t('grid.withoutHint')} />
        )}
        {writes && <TextArea name="paragraph" rows={2} label={t('act.paragraph')} optional />}
        <AttachmentsField
          required={allowed?.needsAttachment}
          hint={t(allowed?.needsAttachment ? 'act.proofHint' : 'act.attachmentsHint')}
        />
      </ReviewedForm>
    </PageFrame>
  );
}
