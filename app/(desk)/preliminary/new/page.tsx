import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { StationInput } from '@/app/_stations/station-input';
import { Field, Select, TextArea } from '@/app/_ui/fields';
import { PageFrame } from '@/app/_ui/page-frame';
import { ReviewedForm } from '@/app/_ui/reviewed-form';
import { otherParty } from '@/lib/arrangement/party';
import { todayIn } from '@/lib/server/platform/clock';
import { listCounterparts } from '@/lib/server/cases/preliminary/propose';
import { PaperFields } from '../_parts/paper-fields';
import { proposeAction, reviewProposalAction } from '../actions';

export default async function ProposalPage(): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const [actor, counterparts] = await load((actor) => Promise.all([actor, listCounterparts(actor)]));
  const fromLetter = !actor.operator;
  const abroad = { party: { party: otherParty(actor.party) } };
  const label = t('preliminary.counterpartIn', fromLetter ? { party: { party: actor.party } } : abroad);
  return (
    <PageFrame
      title={t(fromLetter ? 'preliminary.recordProposal' : 'preliminary.propose', abroad)}
      lead={t(fromLetter ? 'preliminary.recordLead' : 'preliminary.proposeLead', abroad)}
      back={{ href: '/preliminary', label: t('preliminary.title') }}
    >
      <ReviewedForm
        review={reviewProposalAction}
        confirm={proposeAction}
        confirmLabel={t(fromLetter ? 'preliminary.confirmRecord' : 'preliminary.sendProposal')}
      >
        <div className="grid max-w-2xl items-start gap-3 sm:grid-cols-2">
          {fromLetter && <Field name="proposingOperator" label={t('preliminary.proposer')} />}
          {counterparts ? (
            <Select
              name="counterpartOperator"
              label={label}
              choices={[
                { value: '', label: t('preliminary.chooseOperator') },
                ...counterparts.map((value) => ({ value, label: value })),
              ]}
            />
          ) : (
            <Field name="counterpartOperator" label={label} />
          )}
        </div>
        <StationInput party={fromLetter ? otherParty(actor.party) : actor.party} acceptOutsideTerritory={fromLetter} />
        <p className="hint">{t('preliminary.ownStations')}</p>
        <TextArea name="terms" optional label={t('preliminary.terms')} hint={t('preliminary.termsHint')} />
        <PaperFields
          fromLetter={fromLetter}
          isOfficer={fromLetter}
          today={todayIn(otherParty(actor.party))}
          words={words}
        />
      </ReviewedForm>
    </PageFrame>
  );
}
