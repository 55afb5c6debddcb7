import type { ReactNode } from 'react';
import { Field } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import type { Words } from '@/lib/i18n/words';
import { describeReason, type WholeMessage } from '@/lib/server/cases/inbox';
import { assignAction } from '../actions';

export function Matches({
  message,
  mayAssign,
  words,
}: {
  message: WholeMessage;
  mayAssign: boolean;
  words: Words;
}): ReactNode {
  const { t } = words;
  const { id, matches, references } = message;
  return (
    <Section title={t('inboxPage.column.cases')} hint={matches.length === 0 && t('inboxPage.noCase')}>
      {matches.map(({ reference, path, reasons }) => (
        <div key={reference}>
          <Link href={path} className="inline-block py-0.5 font-semibold">
            {reference}
          </Link>
          <ul className="list-disc pl-5 text-sm wrap-anywhere">
            {reasons.map((reason, index) => (
              <li key={index}>{describeReason(words, reason)}</li>
            ))}
          </ul>
        </div>
      ))}
      {mayAssign && (
        <Form action={assignAction.bind(null, id)} className="space-y-2 print:hidden">
          <Field
            key={references.join()}
            name="references"
            autoComplete="off"
            label={t('inboxPage.assignLabel')}
            hint={t('inboxPage.assignHint')}
            defaultValue={references.join(', ')}
          />
          <Submit look="plain" small>
            {t('inboxPage.assign')}
          </Submit>
        </Form>
      )}
    </Section>
  );
}
