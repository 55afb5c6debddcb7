import type { ReactNode } from 'react';
import { cellText, isMarked, type Table as Figures } from '@/lib/documents/pdf/document';
import { Table } from './table';

/** A table of a letter or a report, on a page. */
export function FigureTable({ label, figures }: { label: string; figures: Figures }): ReactNode {
  const classOf = (index: number): string => (figures.columns[index]!.align === 'right' ? 'numeric' : '');
  return (
    <div className="space-y-1">
      <h3>{label}</h3>
      <Table label={label} columns={figures.columns.map(({ heading }) => heading)}>
        <tbody>
          {figures.rows.map(([first = '', ...cells], row) => (
            <tr key={row}>
              <th scope="row">{cellText(first)}</th>
              {cells.map((cell, index) => (
                <td key={index} className={`${classOf(index + 1)} ${isMarked(cell) ? 'text-bad font-semibold' : ''}`}>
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
