import type { ReactNode } from 'react';
import { Table } from '@/app/_ui/table';
import type { Words } from '@/lib/i18n/words';

interface Props {
  title: string;
  hint?: string;
  /** How many there are, shown or not. */
  count: number;
  rows: [row: number, id: string | undefined, detail: ReactNode][];
  words: Words;
  children?: ReactNode;
}

export function RowTable({ title, hint, count, rows, words: { t }, children }: Props): ReactNode {
  if (rows.length === 0) return null;
  return (
    <div className="space-y-2">
      <h3>{title}</h3>
      {hint && <p className="hint">{hint}</p>}
      {children}
      {count > rows.length && <p className="hint">{t('register.import.first', { count: rows.length })}</p>}
      <Table
        label={title}
        columns={[t('register.column.row'), t('register.column.station'), t('register.column.details')]}
      >
        <tbody>
          {rows.map(([row, id, detail], index) => (
            <tr key={`${row} ${id} ${index}`}>
              <th scope="row">{row}</th>
              <td>{id}</td>
              <td className="space-y-1">{detail}</td>
            </tr>
          ))}
        </tbody>
      </Table>
    </div>
  );
}
