import type { ReactNode } from 'react';
import { AttachmentsField } from '@/app/_ui/attachments-field';
import { Field, Select } from '@/app/_ui/fields';
import type { Day } from '@/lib/arrangement/day';
import type { Words } from '@/lib/i18n/words';
import { LETTER_CHANNELS } from '@/lib/procedures/interference';

export function LetterFields({
  recorded,
  today,
  words: { t },
}: {
  recorded: boolean;
  today: Day;
  words: Words;
}): ReactNode {
  const channels = LETTER_CHANNELS.map((value) => ({ value, label: t(`procedure.channel.${value}`) }));
  return (
    <>
      <div className="grid items-start gap-3 sm:grid-cols-2">
        <Field name="letter" label={t('interference.form.letter')} optional={!recorded} />
        {recorded ? (
          <Field name="on" type="date" label={t('interference.form.receivedOn')} defaultValue={today} max={today} />
        ) : (
          <Select name="channel" label={t('interference.form.channel')} choices={channels} />
        )}
      </div>
      <AttachmentsField />
    </>
  );
}
