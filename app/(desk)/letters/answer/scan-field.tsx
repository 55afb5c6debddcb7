'use client';

import type { ReactNode } from 'react';
import { Field } from '@/app/_ui/fields';
import { useWords } from '@/app/_ui/words';
import { LARGEST_ATTACHMENT_MB } from '@/lib/server/files/limits';

interface Props {
  files: File[];
  onAdd: (files: File[]) => void;
  onRemove: (file: File) => void;
}

/** The files are held beside the field, since a browser cannot put them back into it after a reload. */
export function ScanField({ files, onAdd, onRemove }: Props): ReactNode {
  const { t } = useWords();
  return (
    <div className="min-w-0 space-y-1">
      <Field
        name="attachments"
        type="file"
        multiple
        optional
        label={t('attachments.label')}
        hint={`${t('act.attachmentsHint')} ${t('attachments.limit', { limitMb: LARGEST_ATTACHMENT_MB })}`}
        onChange={({ target }) => {
          onAdd([...(target.files ?? [])]);
          target.value = '';
        }}
      />
      <ul className="text-sm">
        {files.map((file, index) => (
          <li key={index} className="break-all">
            {file.name}{' '}
            <button
              type="button"
              className="link-button"
              aria-label={t('ui.fault', { label: t('grid.remove'), message: file.name })}
              onClick={() => onRemove(file)}
            >
              {t('grid.remove')}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
