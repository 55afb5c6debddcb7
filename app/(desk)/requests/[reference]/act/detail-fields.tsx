import type { ReactNode } from 'react';
import { Choices, Field, TextArea } from '@/app/_ui/fields';
import type { Words } from '@/lib/i18n/words';
import {
  ACT_KINDS,
  CHANNELS,
  FIELD_RULES,
  isNeeded,
  isReceipt,
  TYPED_FIELDS,
  type ActDetails,
  type ActType,
  type AssignmentState,
  type TypedField,
} from '@/lib/procedures/request';

interface Props {
  type: ActType;
  /** Whether it is a hosted Party's act, which must contain all that the Arrangement asks for. */
  hosted: boolean;
  /** Whether the form may end in a letter, so that the officer chooses how it goes. */
  writes?: boolean;
  given: ActDetails;
  words: Words;
}

/** The fields that an act of one type has. */
export function DetailFields({ type, hosted, writes, given, words: { t } }: Props): ReactNode {
  const { fields = {}, needsChannel, empty } = ACT_KINDS[type];
  const hints: Partial<Record<TypedField, string>> = {
    calculations: t(type === 'object' ? 'act.objectionHint' : 'act.proposalsHint'),
    counterProposal: t('act.counterProposalHint'),
  };
  const channels = CHANNELS.toReversed().map((value) => ({
    value,
    label: t(`procedure.channel.${value}`),
    hint: writes
      ? t(value === 'email' && type === 'send' ? 'act.channelHint.request' : `act.channelHint.${value}`)
      : undefined,
  }));
  return (
    <>
      {(needsChannel || writes) && (
        <Choices name="channel" label={t('act.channel')} choices={channels} chosen={given.channel && [given.channel]} />
      )}
      <Field
        name="letter"
        className="max-w-sm"
        label={t('act.letter')}
        hint={t(hosted ? 'act.letterHint' : 'act.theirLetterHint')}
        optional={hosted || isReceipt(type)}
        defaultValue={given.letter}
      />
      {TYPED_FIELDS.filter((name) => name in fields).map((name) => {
        const optional = !isNeeded(type, name, hosted) && !(hosted && empty);
        const field = { name, optional, label: t(`act.${name}`), hint: hints[name], defaultValue: given[name] };
        return FIELD_RULES[name].form === 'day' ? (
          <Field key={name} {...field} type="date" className="max-w-sm" />
        ) : (
          <TextArea key={name} {...field} {...(name === 'calculations' && { rows: 6 })} />
        );
      })}
    </>
  );
}

export function AssignmentChoices({
  offered,
  chosen,
  words: { t },
}: {
  offered: AssignmentState[];
  chosen: string[];
  words: Words;
}): ReactNode {
  return (
    <>
      <input type="hidden" name="choosesAssignments" value="yes" />
      <Choices
        multiple
        name="assignments"
        label={t('request.assignments')}
        hint={offered.length > 1 ? t('act.assignmentsHint') : undefined}
        chosen={chosen}
        choices={offered.map(({ id, station }) => ({
          value: id,
          label: [id, station.name].filter(Boolean).join(' · '),
        }))}
      />
    </>
  );
}
