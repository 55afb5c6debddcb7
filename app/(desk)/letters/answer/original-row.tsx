import type { ReactNode } from 'react';
import type { Answer } from './sheet';

/** A row of their table, whole, with its headings. */
export function OriginalRow({ original }: Pick<Answer, 'original'>): ReactNode {
  return (
    <dl className="flex flex-wrap gap-x-5 gap-y-1 text-sm">
      {original?.cells.map(
        (cell, index) =>
          cell && (
            <div key={index} className="min-w-0">
              <dt className="text-muted text-xs">{original.headings[index] || index + 1}</dt>
              <dd className="wrap-anywhere whitespace-pre-line">{cell}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
