import type { ReactNode } from 'react';

interface Props {
  label: string;
  /** From 0 to 1, where it is known. */
  share?: number;
  cancelLabel: string;
  onCancel: () => void;
}

export function Progress({ label, share, cancelLabel, onCancel }: Props): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1 text-sm">
      <progress aria-label={label} value={share} className="progress w-48" />
      <span className="min-w-0">{label}</span>
      <button type="button" className="link-button" onClick={onCancel}>
        {cancelLabel}
      </button>
    </div>
  );
}
