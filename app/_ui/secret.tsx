'use client';

import { useState, type ReactNode } from 'react';
import { useWords } from './words';

/** A link or token that is shown once, ready to be copied. */
export function Secret({ label, value }: { label: string; value: string }): ReactNode {
  const { t } = useWords();
  const [copied, setCopied] = useState<string>();
  return (
    <div className="flex items-center gap-2">
      <input
        readOnly
        aria-label={label}
        value={value}
        onFocus={(event) => event.target.select()}
        className="input font-mono text-sm"
      />
      <button
        type="button"
        className="button shrink-0"
        onClick={() => void navigator.clipboard?.writeText(value).then(() => setCopied(value))}
      >
        {t(copied === value ? 'ui.copied' : 'ui.copy')}
      </button>
    </div>
  );
}
