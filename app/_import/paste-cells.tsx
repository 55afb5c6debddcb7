'use client';

import { useState, type ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';

/** The ways to begin without a file: cells from the clipboard, or a template. */
export function PasteCells({ disabled, onPasted }: { disabled: boolean; onPasted: (file: File) => void }): ReactNode {
  const { t } = useWords();
  const [shown, setShown] = useState(false);

  function take(text: string): void {
    if (text.trim() === '') return;
    setShown(false);
    onPasted(new File([text], t('import.paste.name')));
  }

  return (
    <>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-1 text-sm">
        <button
          type="button"
          className="link-button"
          disabled={disabled}
          aria-expanded={shown}
          onClick={() => setShown(!shown)}
        >
          {t('import.paste.open')}
        </button>
        {(['xlsx', 'csv'] as const).map((format) => (
          <a key={format} href={`/check/template/${format}`} download className="py-0.5">
            {t(`import.template.${format}`)}
          </a>
        ))}
      </div>
      {shown && (
        <textarea
          autoFocus
          rows={3}
          className="input font-mono text-sm"
          aria-label={t('import.paste.label')}
          placeholder={t('import.paste.hint')}
          onPaste={(event) => {
            // A long table would freeze the page if it were laid out in the field.
            event.preventDefault();
            take(event.clipboardData.getData('text/plain'));
          }}
          onBlur={(event) => take(event.target.value)}
        />
      )}
    </>
  );
}
