import type { ReactNode } from 'react';
import { Link } from '@/app/_ui/link';
import { Table } from '@/app/_ui/table';
import { otherParty } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';
import { describeAwaited } from '@/lib/procedures/preliminary';
import type { CaseRow } from '@/lib/server/cases/preliminary/list';
import { StatusBadge } from './status-badge';

export function CaseTable({ label, rows, words }: { label: string; rows: CaseRow[]; words: Words }): ReactNode {
  const { t } = words;
  return (
    <Table
      label={label}
      columns={(['reference', 'status', 'sites', 'next', 'since'] as const).map((name) => t(`preliminary.${name}`))}
    >
      <tbody>
        {rows.map(({ reference, status, title, operators, proposingParty, awaited, lastActOn }) => (
          <tr key={reference}>
            <th scope="row">
              <Link href={`/preliminary/${reference}`} className="whitespace-nowrap">
                {reference}
              </Link>
            </th>
            <td className="whitespace-nowrap">
              <StatusBadge status={status} words={words} />
            </td>
            <td className="min-w-44">
              {title}
              <span className="text-muted block text-xs">
                {t('preliminary.between', {
                  proposer: operators[proposingParty],
                  counterpart: operators[otherParty(proposingParty)],
                })}
              </span>
            </td>
            <td className="min-w-44 whitespace-pre-line">
              {awaited.map((each) => describeAwaited(words, each, operators)).join('\n')}
            </td>
            <td className="whitespace-nowrap">{words.day(lastActOn)}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
