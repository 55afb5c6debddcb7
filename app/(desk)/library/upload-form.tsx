'use client';

import type { ReactNode } from 'react';
import { Field } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import type { FormResult } from '@/app/_ui/form-result';
import { useWords } from '@/app/_ui/words';
import { ATTACHMENTS_TOGETHER_MB, BYTES_PER_MB } from '@/lib/server/files/limits';

interface Props {
  action: (form: FormData) => Promise<FormResult>;
  label: string;
  hint: string;
  submit: string;
}

export function UploadForm({ action, label, hint, submit }: Props): ReactNode {
  const { problem } = useWords();
  // The server would cut a larger upload off without being able to say why.
  async function send(form: FormData): Promise<FormResult> {
    const sizeBytes = form.getAll('files').reduce((sum, file) => sum + (file instanceof File ? file.size : 0), 0);
    if (sizeBytes <= ATTACHMENTS_TOGETHER_MB * BYTES_PER_MB) return action(form);
    const message = problem({ code: 'library-upload-too-large', values: { limitMb: ATTACHMENTS_TOGETHER_MB } });
    return { faults: [{ field: 'files', message }] };
  }
  return (
    <Form action={send} resetWhenDone className="max-w-3xl space-y-4">
      <Field name="files" type="file" multiple label={label} hint={hint} />
      <Submit>{submit}</Submit>
    </Form>
  );
}
