import type { ReactNode } from 'react';
import { cellText, isMarked, type Table as Figures } from '@/lib/documents/pdf/document';
import { Table } from './table';

/** A table of a letter or a report, on a page. */
export function FigureTable({ label, figures }: { label: string; figures: Figures }): ReactNode {
  const classOf = (index: number): string => (figures.columns[index]!.align === 'right' ? 'numeric' : '');
  // The style sheet labels only a list's first few cells on a phone, and a pattern has twelve.
  const headingOf = (index: number): object => ({ '--heading': JSON.stringify(figures.columns[index]!.heading) });
  return (
    <div className="space-y-1">
      <h3>{label}</h3>
      <Table label={label} columns={figures.columns.map(({ heading }) => heading)}>
        <tbody>
          {figures.rows.map(([first = '', ...cells], row) => (
            <tr key={row}>
              <th scope="row">{cellText(first)}</th>
              {cells.map((cell, index) => (
                <td
                  key={index}
                  style={headingOf(index + 1)}
                  className={`${classOf(index + 1)} ${isMarked(cell) ? 'text-bad font-semibold' : ''}`}
                >
                  {cellText(cell)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </div>
  );
}
