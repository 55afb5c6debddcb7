import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { TextArea } from '@/app/_ui/fields';
import { PageFrame } from '@/app/_ui/page-frame';
import { ReviewedForm } from '@/app/_ui/reviewed-form';
import { partyOfStep, REPORT_STEPS } from '@/lib/procedures/interference';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { todayIn } from '@/lib/server/platform/clock';
import { requireEntersFor } from '@/lib/server/cases/interference/file-report';
import { getReport } from '@/lib/server/cases/interference/stored-report';
import { CaseRecord } from '../../../cases/_parts/case-record';
import { LetterFields } from '../../_parts/letter-fields';
import { stepLabel } from '../../_parts/step-label';
import { recordStepAction, reviewStepAction } from '../../actions';

interface Props {
  params: Promise<{ reference: string }>;
  searchParams: Promise<Query>;
}

export default async function StepPage({ params, searchParams }: Props): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const { reference } = await params;
  const { type } = singleValues(await searchParams);
  const { actor, stored, step } = await load(async (actor) => {
    const stored = await getReport(actor, reference);
    const step = REPORT_STEPS.find((each) => each === type) ?? notFound();
    requireRole(actor, isOfficer);
    requireEntersFor(actor, partyOfStep(step, stored.reportingParty));
    return { actor, stored, step };
  });
  const recorded = partyOfStep(step, stored.reportingParty) !== actor.party;
  return (
    <PageFrame
      narrow
      title={stepLabel(step, stored.reportingParty, actor.party, words)}
      back={{ href: `/interference/${reference}`, label: reference }}
    >
      <ReviewedForm
        review={reviewStepAction.bind(null, reference)}
        confirm={recordStepAction.bind(null, reference)}
        fills="arrival"
        confirmLabel={t(`interference.step.confirm.${recorded ? 'recorded' : step}`)}
      >
        <input type="hidden" name="type" value={step} />
        <input type="hidden" name="version" value={stored.chain.length} />
        <TextArea name="text" rows={6} label={t(`interference.step.text.${step}`)} optional={step === 'close'} />
        <LetterFields recorded={recorded} today={todayIn(actor.party)} words={words} />
      </ReviewedForm>
      <CaseRecord reference={stored.reference} historyAlone />
    </PageFrame>
  );
}
