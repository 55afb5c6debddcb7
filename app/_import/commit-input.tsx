'use client';

import type { ReactNode } from 'react';

interface Props {
  label: string;
  value: string;
  invalid?: boolean;
  onCommit: (value: string) => void;
}

/** Gives its text once it is whole, on leaving or on Enter, so that a half-typed value is never read. */
export function CommitInput({ label, value, invalid, onCommit }: Props): ReactNode {
  const commit = (text: string): unknown => text !== value && onCommit(text);
  return (
    <label className="block min-w-0 text-xs font-medium">
      {label}
      <input
        ref={(input) => {
          if (input && input !== document.activeElement) input.value = value;
        }}
        className="input mt-0.5 text-sm font-normal"
        defaultValue={value}
        aria-invalid={invalid || undefined}
        onBlur={(event) => commit(event.target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          commit(event.currentTarget.value);
        }}
      />
    </label>
  );
}
