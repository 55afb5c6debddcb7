import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { LimitsFields } from '@/app/_stations/limits-fields';
import { Checkbox, TextArea } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { Section } from '@/app/_ui/section';
import type { Entry } from '@/lib/server/register/entry';
import { addLimitsAction } from './actions';

/** Where an officer reads conditions in words, and enters their figures. */
export async function Figures({ entry }: { entry: Entry }): Promise<ReactNode> {
  const { t } = await getWords();
  const isOfRequest = entry.source === 'request';
  return (
    <Section title={t('limits.words.add')} hint={t(isOfRequest ? 'limits.words.hint' : 'limits.words.hintImport')}>
      <Form action={addLimitsAction.bind(null, entry.id)} className="max-w-3xl space-y-4">
        <blockquote className="border-line border-l-4 pl-3 whitespace-pre-line">{entry.conditions}</blockquote>
        <LimitsFields />
        <Checkbox name="noFigure" label={t('limits.words.noFigure')} />
        {isOfRequest && (
          <>
            <Checkbox name="wholeAct" label={t('limits.words.wholeAct')} />
            <TextArea
              name="reason"
              rows={2}
              label={t('limits.words.reason')}
              defaultValue={t('limits.words.usualReason')}
            />
          </>
        )}
        <Submit>{t('limits.words.record')}</Submit>
      </Form>
    </Section>
  );
}
