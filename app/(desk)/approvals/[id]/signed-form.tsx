'use client';

import type { ReactNode } from 'react';
import { attachmentFaults } from '@/app/_ui/attachments-field';
import { Field } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import type { FormAction } from '@/app/_ui/form-result';
import { useWords } from '@/app/_ui/words';

export function SignedForm({ send }: { send: FormAction }): ReactNode {
  const words = useWords();
  const { t } = words;
  const action: FormAction = async (form) => {
    const faults = attachmentFaults(form, words);
    return faults.length > 0 ? { faults } : send(form);
  };
  return (
    <Form action={action}>
      <Field name="attachments" type="file" label={t('waiting.sign.file')} hint={t('waiting.sign.fileHint')} />
      <Submit>{t('waiting.sign.send')}</Submit>
    </Form>
  );
}
