import type { ReactNode } from 'react';

interface Props {
  label: string;
  /** For a table's cell, whose heading says what it is. */
  unseenLabel?: boolean;
  value: string;
  options: (readonly [value: string, label: string])[];
  invalid?: boolean;
  onPick: (value: string) => void;
}

/** A choice that steers the reading. It has no name, so the form does not send it. */
export function Pick({ label, unseenLabel, value, options, invalid, onPick }: Props): ReactNode {
  return (
    <div className="min-w-0 text-xs font-medium">
      {!unseenLabel && (
        <p aria-hidden className="mb-0.5">
          {label}
        </p>
      )}
      <select
        className="input text-sm font-normal"
        aria-label={label}
        aria-invalid={invalid || undefined}
        value={value}
        onChange={(event) => onPick(event.target.value)}
      >
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}
