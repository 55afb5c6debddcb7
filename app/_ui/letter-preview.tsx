'use client';

import type { ReactNode } from 'react';
import { useWords } from './words';

interface Props {
  subject: string;
  text: string;
  pdf?: { name: string; base64: string };
  open?: boolean;
}

/** A letter that has not been sent, as its text and as the PDF that it will be. */
export function LetterPreview({ subject, text, pdf, open }: Props): ReactNode {
  const { t } = useWords();
  return (
    <details open={open} className="border-line rounded-md border px-3 py-2">
      <summary className="font-medium">{subject}</summary>
      {pdf && (
        <a className="button button-small my-2" download={pdf.name} href={`data:application/pdf;base64,${pdf.base64}`}>
          {t('review.pdf')}
        </a>
      )}
      <LetterText text={text} label={subject} />
    </details>
  );
}

export function LetterText({ text, label }: { text: string; label: string }): ReactNode {
  return (
    <pre
      role="group"
      aria-label={label}
      tabIndex={0}
      className="bg-paper my-1 max-h-[28rem] overflow-y-auto rounded p-3 font-sans text-sm whitespace-pre-wrap print:max-h-none"
    >
      {text}
    </pre>
  );
}
