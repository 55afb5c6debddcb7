'use client';

import { useState, type ReactNode } from 'react';
import { StationInput } from '@/app/_stations/station-input';
import { attachmentFaults } from '@/app/_ui/attachments-field';
import { Callout } from '@/app/_ui/callout';
import { Choices } from '@/app/_ui/fields';
import type { FormAction } from '@/app/_ui/form-result';
import { ReviewedForm } from '@/app/_ui/reviewed-form';
import { useWords } from '@/app/_ui/words';
import { otherParty, type Party } from '@/lib/arrangement/party';
import { ACT_TYPES, isReceipt, partyOf, type ActType } from '@/lib/procedures/request';
import { ActRow } from './act-row';

const USUAL_ACTS: ActType[] = ['send', 'cover-fax', 'receipt', 'remind', 'reminder-receipt', 'agree'];

interface Props {
  party: Party;
  hostedParties: Party[];
  /** Handed down by the page, since the components in a review reach the browser only if the page imports their action. */
  actions: { review: FormAction<ReactNode>; confirm: FormAction };
}

export function PaperForm({ party, hostedParties, actions }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const other = otherParty(party);
  const hostsOther = hostedParties.includes(other);
  const [requestingParty, setRequestingParty] = useState(party);
  const types = ACT_TYPES.filter(
    (type) => type !== 'correct' && (!hostsOther || isReceipt(type) || partyOf(type, requestingParty) !== other),
  );
  const [rows, setRows] = useState(() =>
    USUAL_ACTS.filter((type) => types.includes(type)).map((type, key) => ({ type, key })),
  );

  // All rows' files travel in one upload, so the limit on their sum applies to the whole form.
  const review: FormAction<ReactNode> = async (form) => {
    const files = new FormData();
    for (const value of form.values()) if (value instanceof File) files.append('attachments', value);
    const faults = attachmentFaults(files, words);
    return faults.length > 0 ? { faults } : actions.review(form);
  };

  return (
    <ReviewedForm review={review} confirm={actions.confirm} confirmLabel={t('paper.confirm')}>
      <Choices
        name="requestingParty"
        label={t('paper.direction')}
        chosen={[party]}
        onChoose={(value) => setRequestingParty(value === party ? party : other)}
        choices={(hostsOther ? [party] : [party, other]).map((value) => ({
          value,
          label: t('paper.request', { requesting: { party: value }, affected: { party: otherParty(value) } }),
        }))}
      />
      <StationInput party={requestingParty} acceptOutsideTerritory={requestingParty !== party} statesRadius />
      <div>
        <h2>{t('paper.acts')}</h2>
        <p className="hint">{t('paper.actsHint')}</p>
      </div>
      {hostsOther && <Callout>{t('paper.bothHosted', { party: { party: other } })}</Callout>}
      {rows.map(({ key, type }, index) => (
        <ActRow
          key={key}
          rowKey={key}
          number={index + 1}
          initialType={type}
          types={types}
          requestingParty={requestingParty}
          parties={hostsOther ? [party] : [party, other]}
          onRemove={() => setRows(rows.filter((row) => row.key !== key))}
        />
      ))}
      <div>
        <button
          type="button"
          className="button"
          onClick={() => setRows([...rows, { type: 'receipt', key: (rows.at(-1)?.key ?? -1) + 1 }])}
        >
          {t('paper.addRow')}
        </button>
      </div>
    </ReviewedForm>
  );
}
