import type { ReactNode } from 'react';
import { addressOf } from '@/app/_ui/address';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { greatestBar, type ReportTable } from '@/lib/documents/statistics/tables';
import type { Words } from '@/lib/i18n/words';

/** A chart that is a table, so that a screen reader and a keyboard reach every figure. */
export function Figures({ table, words }: { table: ReportTable; words: Words }): ReactNode {
  const { title, hint, headings, rows, charted } = table;
  const greatest = greatestBar(table);
  return (
    <Section title={title} hint={hint}>
      <Table label={words.t('report.tableOf', { title })} columns={headings}>
        <tbody>
          {rows.map(({ label, figures }) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              {figures.map(({ value, filter }, column) => (
                <td key={column} className={column < charted ? 'md:w-1/3' : undefined}>
                  <span className="flex items-center gap-2 tabular-nums">
                    {value ? (
                      <Link
                        href={addressOf('/requests', filter)}
                        aria-label={`${words.number(value)}: ${label}, ${headings[column + 1]}`}
                        className="inline-block min-h-6 min-w-10 shrink-0"
                      >
                        {words.number(value)}
                      </Link>
                    ) : (
                      <span className="text-muted">{value ?? '–'}</span>
                    )}
                    {column < charted && (
                      <svg aria-hidden className={`h-3.5 w-full min-w-0 ${column === 0 ? 'text-accent' : 'text-warn'}`}>
                        <rect width={`${(100 * (value ?? 0)) / greatest}%`} height="100%" rx="2" fill="currentColor" />
                      </svg>
                    )}
                  </span>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </Section>
  );
}
