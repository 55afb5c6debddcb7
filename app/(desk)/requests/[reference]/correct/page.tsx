import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { LimitsFields } from '@/app/_stations/limits-fields';
import { singleValues } from '@/app/_ui/address';
import { AttachmentsField } from '@/app/_ui/attachments-field';
import { Choices, Field, TextArea } from '@/app/_ui/fields';
import { PageFrame } from '@/app/_ui/page-frame';
import { ReviewedForm } from '@/app/_ui/reviewed-form';
import { toRecord } from '@/lib/formats/columns';
import { describeAct, fieldsOf, TYPED_FIELDS } from '@/lib/procedures/request';
import { getRequest } from '@/lib/server/cases/requests/get-request';
import { recordActAction, reviewActAction } from '../act/actions';
import { ChangedStations } from '../act/changed-stations';
import { AssignmentChoices, DetailFields } from '../act/detail-fields';
import type { RequestPageProps } from '../page';

export default async function CorrectionPage({ params, searchParams }: RequestPageProps): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const { reference } = await params;
  const number = Number(singleValues(await searchParams).number);
  const { actor, view } = await load(async (actor) => ({ actor, view: await getRequest(actor, reference) }));
  const act = view.state.acts.find((each) => each.number === number);
  if (!act || !view.correctable.includes(number)) notFound();

  const { on, channel, letter } = act;
  const covered = new Set(act.assignments);
  const assignments = view.state.assignments.map(({ id }) => id).filter((id) => covered.has(id));
  const present = {
    on,
    channel,
    letter,
    ...Object.fromEntries(TYPED_FIELDS.map((field) => [field, act[field]])),
    ...Object.fromEntries(Object.entries(act.limits ?? {}).map(([name, most]) => [`limits.${name}`, most])),
    assignments: JSON.stringify(assignments),
  };
  const remedies = act.type === 'correct' ? (['void'] as const) : (['change', 'void'] as const);
  const title = t('request.correct', { number });
  return (
    <PageFrame
      narrow
      title={title}
      lead={t('correction.lead', { act: describeAct(words, act), on: { day: on } })}
      back={{ href: `/requests/${reference}`, label: reference }}
    >
      <ReviewedForm
        review={reviewActAction.bind(null, reference)}
        confirm={recordActAction.bind(null, reference)}
        confirmLabel={title}
      >
        <input type="hidden" name="corrects" value={number} />
        <input type="hidden" name="version" value={view.version} />
        {Object.entries(present).map(([name, value]) => (
          <input key={name} type="hidden" name={`was.${name}`} value={value ?? ''} />
        ))}
        <div className="group space-y-4">
          <Choices
            name="remedy"
            label={t('correction.remedy')}
            chosen={[remedies[0]]}
            choices={remedies.map((value) => ({ value, label: t(`correction.${value}`) }))}
          />
          <div className="space-y-4 group-has-[[value=void]:checked]:hidden">
            <Field name="on" type="date" className="max-w-sm" label={t('act.day')} defaultValue={on} />
            <AssignmentChoices offered={view.state.assignments} chosen={assignments} words={words} />
            <DetailFields type={act.type} hosted={actor.hostedParties.includes(act.party)} given={act} words={words} />
            {fieldsOf(act.type).includes('limits') && (
              <LimitsFields defaults={act.limits} hint={t('limitFields.forAll')} />
            )}
            {fieldsOf(act.type).includes('stations') && (
              <>
                <input type="hidden" name="correctsStations" value="yes" />
                <ChangedStations
                  stations={view.state.assignments.map(({ station }) => toRecord(station))}
                  changed={act.stations?.map(toRecord)}
                />
              </>
            )}
          </div>
        </div>
        <TextArea name="reason" rows={2} label={t('act.reason')} hint={t('correction.reasonHint')} />
        <AttachmentsField hint={t('act.attachmentsHint')} />
      </ReviewedForm>
    </PageFrame>
  );
}
