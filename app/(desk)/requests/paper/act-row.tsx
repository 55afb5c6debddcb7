'use client';

import { useState, type ReactNode } from 'react';
import { LimitsFields } from '@/app/_stations/limits-fields';
import { Checkbox, Field, Select, TextArea } from '@/app/_ui/fields';
import { useWords } from '@/app/_ui/words';
import type { Party } from '@/lib/arrangement/party';
import {
  ACT_KINDS,
  CHANNELS,
  describeAct,
  FIELD_RULES,
  fieldsOf,
  isReceipt,
  partyOf,
  TYPED_FIELDS,
  type ActType,
} from '@/lib/procedures/request';

interface Props {
  /** Names the row's fields. Unlike its number, it stays when an earlier row is removed. */
  rowKey: number;
  number: number;
  initialType: ActType;
  types: ActType[];
  requestingParty: Party;
  /** Those whose acts the officer may enter, their own first. */
  parties: [Party, ...Party[]];
  onRemove: () => void;
}

export function ActRow({ rowKey, number, initialType, types, requestingParty, parties, onRemove }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const [type, setType] = useState(initialType);
  const [namedParty, setNamedParty] = useState(parties[0]);
  const name = (field: string): string => `acts.${rowKey}.${field}`;
  const fields = fieldsOf(type);
  const { isConsent } = ACT_KINDS[type];
  return (
    <fieldset className="border-line min-w-0 space-y-3 rounded-md border px-3 pb-3">
      <legend className="mb-0 px-1 text-sm font-semibold">{t('paper.row', { number })}</legend>
      <input type="hidden" name="rows" value={rowKey} />
      <div className="grid items-start gap-3 sm:grid-cols-2 xl:grid-cols-4">
        <Select
          className="sm:col-span-2"
          name={name('type')}
          label={t('act.act')}
          value={type}
          onChange={({ target }) => setType(target.value as ActType)}
          choices={types.map((value) => ({
            value,
            label: describeAct(words, { type: value, party: partyOf(value, requestingParty) ?? namedParty }),
          }))}
        />
        <Field name={name('on')} type="date" label={t(isReceipt(type) ? 'act.receivedOn' : 'act.sentOn')} />
        <Select
          name={name('channel')}
          label={t('act.channel')}
          choices={[
            { value: '', label: t('paper.chooseChannel') },
            ...CHANNELS.map((value) => ({ value, label: t(`procedure.channel.${value}`) })),
          ]}
        />
        <Field name={name('letter')} label={t('act.letter')} autoComplete="off" />
        <Field
          name={name('assignments')}
          label={t('request.assignments')}
          placeholder={isConsent ? undefined : t('paper.all')}
          autoComplete="off"
        />
        <Field name={name('attachments')} type="file" multiple className="sm:col-span-2" label={t('paper.scan')} />
        {partyOf(type, requestingParty) === null && (
          <Select
            name={name('party')}
            label={t('paper.actor')}
            value={namedParty}
            onChange={({ target }) => setNamedParty(target.value as Party)}
            choices={parties.map((value) => ({ value, label: t(`party.${value}`) }))}
          />
        )}
        {TYPED_FIELDS.filter((field) => fields.includes(field)).map((field) =>
          FIELD_RULES[field].form === 'day' ? (
            <Field key={field} name={name(field)} type="date" label={t(`act.${field}`)} />
          ) : (
            <TextArea key={field} name={name(field)} rows={2} className="sm:col-span-2" label={t(`act.${field}`)} />
          ),
        )}
        {ACT_KINDS[type].asksReason && (
          <TextArea name={name('reason')} rows={2} className="sm:col-span-2" label={t('act.reason')} />
        )}
        {fields.includes('stations') && (
          <Field name={name('stations')} type="file" className="sm:col-span-2" optional label={t('paper.changed')} />
        )}
      </div>
      {isConsent && <Checkbox name={name('all')} label={t('ticks.allAssignments')} />}
      {fields.includes('limits') && <LimitsFields prefix={name('limits.')} hint={t('limitFields.forAll')} />}
      <button type="button" className="button button-small" onClick={onRemove}>
        {t('paper.removeRow', { number })}
      </button>
    </fieldset>
  );
}
