import type { ReactNode } from 'react';
import { Pager } from '@/app/_ui/pager';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { type RejectedRow } from '@/lib/formats';
import { checkReport } from '@/lib/documents/check-report';
import type { Words } from '@/lib/i18n/words';
import { PATH, slicePage, type View } from './view';

const PAGE_SIZE = 10;

export function UnreadRows({
  rejected,
  query,
  words,
}: {
  rejected: RejectedRow[];
  query: View;
  words: Words;
}): ReactNode {
  const { t } = words;
  if (rejected.length === 0) return null;
  const { items, ...paging } = slicePage(rejected, query.unread, PAGE_SIZE);
  const title = t('compare.book.sheet.rejected');
  return (
    <Section title={title}>
      <Table
        label={title}
        columns={[t('register.column.row'), t('register.column.station'), t('compare.column.cause')]}
      >
        <tbody>
          {checkReport([], items, words).rejected.map(({ row, id, message }, at) => (
            <tr key={at}>
              <th scope="row">{row}</th>
              <td>{id}</td>
              <td>{message}</td>
            </tr>
          ))}
        </tbody>
      </Table>
      <Pager paging={paging} path={PATH} query={query} name="unread" />
    </Section>
  );
}
