import type { ReactNode } from 'react';
import { Choices, Field, TextArea } from '@/app/_ui/fields';
import type { Words } from '@/lib/i18n/words';
import {
  CHANNELS,
  fieldsOf,
  isReceipt,
  type ActDetails,
  type ActType,
  type AssignmentState,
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

const NEEDS_CHANNEL: ActType[] = ['send', 'remind', 'propose'];
const TAKES_REASON: ActType[] = ['withdraw', 'dispute', 'close-dispute'];

/** The fields that an act of one type has. */
export function DetailFields({ type, hosted, writes, given, words: { t } }: Props): ReactNode {
  const has = (field: keyof ActDetails): boolean => fieldsOf(type).includes(field);
  const channels = CHANNELS.toReversed().map((value) => ({
    value,
    label: t(`procedure.channel.${value}`),
    hint: writes
      ? t(value === 'email' && type === 'send' ? 'act.channelHint.request' : `act.channelHint.${value}`)
      : undefined,
  }));
  return (
    <>
      {(NEEDS_CHANNEL.includes(type) || writes) && (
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
      {has('until') && (
        <Field
          name="until"
          type="date"
          className="max-w-sm"
          label={t('act.until')}
          optional={type === 'ask-extra-time'}
          defaultValue={given.until}
        />
      )}
      {has('conditions') && (
        <TextArea name="conditions" label={t('act.conditions')} optional defaultValue={given.conditions} />
      )}
      {has('calculations') && (
        <TextArea
          name="calculations"
          rows={6}
          label={t('act.calculations')}
          hint={t(type === 'object' ? 'act.objectionHint' : 'act.proposalsHint')}
          optional={!hosted}
          defaultValue={given.calculations}
        />
      )}
      {has('counterProposal') && (
        <TextArea
          name="counterProposal"
          label={t('act.counterProposal')}
          hint={t('act.counterProposalHint')}
          optional={!hosted}
          defaultValue={given.counterProposal}
        />
      )}
    </>
  );
}

export function takesReason(type: ActType): boolean {
  return TAKES_REASON.includes(type);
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
