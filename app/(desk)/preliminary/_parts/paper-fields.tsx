import type { ReactNode } from 'react';
import { AttachmentsField } from '@/app/_ui/attachments-field';
import { Field } from '@/app/_ui/fields';
import type { Day } from '@/lib/arrangement/day';
import type { Words } from '@/lib/i18n/words';

interface Props {
  /** The step comes from the other Party's letter, whose reference and day are then asked for. */
  fromLetter: boolean;
  isOfficer: boolean;
  today: Day;
  words: Words;
}

export function PaperFields({ fromLetter, isOfficer, today, words: { t } }: Props): ReactNode {
  return (
    <>
      {isOfficer && (
        <div className="grid max-w-2xl items-start gap-3 sm:grid-cols-2">
          <Field name="letter" label={t('preliminary.letter')} optional={!fromLetter} autoComplete="off" />
          {fromLetter && (
            <Field name="on" type="date" label={t('preliminary.letterDay')} defaultValue={today} max={today} />
          )}
        </div>
      )}
      <AttachmentsField hint={isOfficer ? t('preliminary.scanHint') : undefined} />
    </>
  );
}
