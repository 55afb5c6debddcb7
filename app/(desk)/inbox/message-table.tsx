import type { ReactNode } from 'react';
import { Link } from '@/app/_ui/link';
import { Table } from '@/app/_ui/table';
import type { Words } from '@/lib/i18n/words';
import { pageOfMessage, type ListedMessage } from '@/lib/server/cases/inbox';
import { KindBadge, Sender, StateBadge } from './marks';

const COLUMNS = ['subject', 'kind', 'from', 'arrived', 'cases', 'state'] as const;
const MOST_CASES = 3;

export function MessageTable({
  label,
  items,
  words,
}: {
  label: string;
  items: ListedMessage[];
  words: Words;
}): ReactNode {
  const { t } = words;
  return (
    <Table label={label} columns={COLUMNS.map((name) => t(`inboxPage.column.${name}`))}>
      <tbody>
        {items.map((message) => {
          const { id, subject, cause, arrivedOn, matches } = message;
          return (
            <tr key={id}>
              <th scope="row" className="wrap-anywhere">
                <Link href={pageOfMessage(id)}>{subject || t('inboxPage.noSubject')}</Link>
                {cause && <span className="text-bad block text-sm font-normal">{words.problem(cause)}</span>}
              </th>
              <td className="whitespace-nowrap">
                <KindBadge {...{ message, words }} />
              </td>
              <td className="lg:min-w-56">
                <Sender {...{ message, words }} />
              </td>
              <td className="whitespace-nowrap">{words.day(arrivedOn)}</td>
              <td className="whitespace-nowrap">
                {matches.slice(0, MOST_CASES).map(({ reference, path }) => (
                  <Link key={reference} className="block pb-1" href={path}>
                    {reference}
                  </Link>
                ))}
                {matches.length > MOST_CASES && t('letterBook.more', { count: matches.length - MOST_CASES })}
              </td>
              <td className="whitespace-nowrap">
                <StateBadge {...{ message, words }} />
              </td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}
