import type { ReactNode } from 'react';
import { Table } from '@/app/_ui/table';
import type { Words } from '@/lib/i18n/words';
import type { Particular } from '@/lib/procedures/request/particulars';
import { describeLimits } from '@/lib/wording/limits';

const MOST_OPEN = 5;
/** The rest is read with each assignment. */
const MOST_SHOWN = 200;

/** What an answer says of single assignments. */
export function ParticularsTable({ rows = [], words }: { rows?: Particular[]; words: Words }): ReactNode {
  const { t } = words;
  if (rows.length === 0) return null;
  const all: [string, (row: Particular) => string | undefined][] = [
    [t('grid.answerersId'), ({ theirId }) => theirId],
    [t('limits.label'), ({ limits }) => describeLimits(words, limits)],
    [t('act.conditions'), ({ conditions }) => conditions],
    [t('act.calculations'), ({ calculations }) => calculations],
    [t('act.counterProposal'), ({ counterProposal }) => counterProposal],
  ];
  const columns = all.filter(([, textOf]) => rows.some(textOf));
  const title = t('grid.rows', { count: rows.length });
  return (
    <details open={rows.length <= MOST_OPEN} className="text-sm">
      <summary>{title}</summary>
      <Table label={title} columns={[t('request.assignment'), ...columns.map(([heading]) => heading)]}>
        <tbody>
          {rows.slice(0, MOST_SHOWN).map((row) => (
            <tr key={row.id}>
              <th scope="row">{row.id}</th>
              {columns.map(([heading, textOf]) => (
                <td key={heading} className="whitespace-pre-line">
                  {textOf(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
      {rows.length > MOST_SHOWN && <p className="hint">{t('grid.moreRows', { count: rows.length - MOST_SHOWN })}</p>}
    </details>
  );
}
