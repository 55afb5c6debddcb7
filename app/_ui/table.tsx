import type { ReactNode } from 'react';

interface Props {
  label: string;
  /** The headings of a list, whose rows become cards on a phone. Without them the table brings its own head. */
  columns?: readonly (string | false)[];
  children: ReactNode;
}

/** A table that scrolls sideways where it is too wide, by keyboard too. Give figures the class `numeric`. */
export function Table({ label, columns, children }: Props): ReactNode {
  const headings = columns?.filter((heading) => heading !== false);
  const labels = headings?.map((heading, index) => [`--heading-${index + 1}`, JSON.stringify(heading)]);
  return (
    <div role="group" aria-label={label} tabIndex={0} className="relative overflow-x-auto print:overflow-visible">
      <table
        className={headings ? 'data-table stacking' : 'data-table'}
        aria-label={label}
        style={labels && Object.fromEntries(labels)}
      >
        {headings && (
          <thead>
            <tr>
              {headings.map((heading, index) => (
                <th key={index}>{heading}</th>
              ))}
            </tr>
          </thead>
        )}
        {children}
      </table>
    </div>
  );
}
