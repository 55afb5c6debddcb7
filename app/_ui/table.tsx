import type { ReactNode } from 'react';

/** A table that scrolls sideways on a narrow screen, by keyboard too. Give figures the class `numeric`. */
export function Table({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div role="group" aria-label={label} tabIndex={0} className="relative overflow-x-auto print:overflow-visible">
      <table className="data-table" aria-label={label}>
        {children}
      </table>
    </div>
  );
}
