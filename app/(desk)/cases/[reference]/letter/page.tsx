import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { AttachmentsField } from '@/app/_ui/attachments-field';
import { Field, Select, TextArea } from '@/app/_ui/fields';
import { PageFrame } from '@/app/_ui/page-frame';
import { ReviewedForm } from '@/app/_ui/reviewed-form';
import { otherParty } from '@/lib/arrangement/party';
import { LETTER_CHANNELS } from '@/lib/record/ordinary-letter';
import { pageOfCase } from '@/lib/record/paths';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { getCase } from '@/lib/server/cases/kinds';
import { todayIn } from '@/lib/server/platform/clock';
import { reviewLetterAction, writeLetterAction } from './actions';

interface Props {
  params: Promise<{ reference: string }>;
  searchParams: Promise<Query>;
}

export default async function OrdinaryLetterPage({ params, searchParams }: Props): Promise<ReactNode> {
  const { t } = await getWords();
  const { reference } = await params;
  const isTheirs = singleValues(await searchParams).direction === 'in';
  const { actor, view } = await load(async (actor) => {
    const view = await getCase(actor, reference);
    requireRole(actor, isOfficer);
    return { actor, view };
  });
  const party = isTheirs && view.kind !== 'application' ? otherParty(actor.party) : actor.party;
  const channels = LETTER_CHANNELS.map((value) => ({ value, label: t(`procedure.channel.${value}`) }));
  return (
    <PageFrame
      narrow
      title={t(isTheirs ? 'ordinaryLetter.record' : 'ordinaryLetter.write')}
      lead={`${t('ordinaryLetter.hint')} ${view.kind === 'preliminary' ? t('ordinaryLetter.seenByOperators') : ''}`}
      back={{ href: pageOfCase(view), label: reference }}
    >
      <ReviewedForm
        review={reviewLetterAction.bind(null, reference)}
        confirm={writeLetterAction.bind(null, reference)}
        confirmLabel={t('ordinaryLetter.confirm')}
      >
        <input type="hidden" name="party" value={party} />
        {isTheirs && view.kind === 'application' && <input type="hidden" name="fromOperator" value="true" />}
        <Field name="subject" maxLength={200} label={t('ordinaryLetter.subject')} />
        <TextArea
          name="text"
          rows={8}
          label={t('ordinaryLetter.text')}
          hint={isTheirs ? t('ordinaryLetter.textHint') : undefined}
        />
        <div className="grid items-start gap-3 sm:grid-cols-3">
          <Field name="letter" optional label={t('letterBook.column.letter')} />
          <Field name="on" type="date" label={t('letterBook.column.on')} defaultValue={todayIn(party)} />
          <Select
            name="channel"
            label={t('act.channel')}
            defaultValue={isTheirs ? '' : 'email'}
            choices={isTheirs ? [{ value: '', label: '–' }, ...channels] : channels}
          />
        </div>
        {!isTheirs && <p className="hint">{t('ordinaryLetter.dayHint')}</p>}
        <AttachmentsField />
      </ReviewedForm>
    </PageFrame>
  );
}
