'use client';

import type { ReactNode } from 'react';
import type { Words } from '@/lib/i18n/words';
import { ATTACHMENTS_TOGETHER_MB, BYTES_PER_MB, LARGEST_ATTACHMENT_MB } from '@/lib/server/files/limits';
import { Field } from './fields';
import type { Fault } from './form-result';
import { useWords } from './words';

export function AttachmentsField({ hint, required }: { hint?: string; required?: boolean }): ReactNode {
  const { t } = useWords();
  const limit = t('attachments.limit', { limitMb: LARGEST_ATTACHMENT_MB });
  return (
    <Field
      name="attachments"
      type="file"
      multiple
      optional={!required}
      label={t('attachments.label')}
      hint={hint ? `${hint} ${limit}` : limit}
    />
  );
}

/** Found before the upload, which the server would cut off without being able to say why. */
export function attachmentFaults(form: FormData, { problem }: Words): Fault[] {
  const files = form.getAll('attachments').filter((file) => file instanceof File);
  const messages = files
    .filter(({ size }) => size > LARGEST_ATTACHMENT_MB * BYTES_PER_MB)
    .map(({ name }) => problem({ code: 'attachment-too-large', values: { name, limitMb: LARGEST_ATTACHMENT_MB } }));
  if (messages.length === 0 && files.reduce((sum, { size }) => sum + size, 0) > ATTACHMENTS_TOGETHER_MB * BYTES_PER_MB)
    messages.push(problem({ code: 'attachments-too-large', values: { limitMb: ATTACHMENTS_TOGETHER_MB } }));
  return messages.map((message) => ({ field: 'attachments', message }));
}
