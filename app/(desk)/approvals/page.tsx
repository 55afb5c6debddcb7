import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { pageNumber, singleValues, type Query } from '@/app/_ui/address';
import { DueDay } from '@/app/_ui/due-day';
import { Empty } from '@/app/_ui/empty';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Pager } from '@/app/_ui/pager';
import { Table } from '@/app/_ui/table';
import { listWaiting, pageOfWaiting } from '@/lib/server/cases/approvals';
import { todayIn } from '@/lib/server/platform/clock';
import { LetterTabs } from '../letters/tabs';
import { StateBadge } from './state-badge';

const COLUMNS = ['subject', 'state', 'author', 'written', 'due'] as const;
const SHOWN = ['open', 'all', 'cancelled'] as const;

export default async function WaitingLettersPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const asked = singleValues(await searchParams);
  const show = SHOWN.find((each) => each === asked.show) ?? 'open';
  const { items, ...paging } = await load((actor) => listWaiting(actor, { show, page: pageNumber(asked.page) }));
  return (
    <PageFrame title={t('letterBook.title')} lead={t('waiting.lead')}>
      <LetterTabs current="/approvals" />
      <div className="card space-y-4">
        <p className="flex flex-wrap gap-2 print:hidden">
          {SHOWN.map((each) => (
            <Link
              key={each}
              href={`/approvals?show=${each}`}
              aria-current={each === show || undefined}
              className={`button button-small ${each === show ? 'button-primary' : ''}`}
            >
              {t(`waiting.show.${each}`)}
            </Link>
          ))}
        </p>
        {items.length > 0 ? (
          <Table label={t('waiting.tab')} columns={COLUMNS.map((name) => t(`waiting.column.${name}`))}>
            <tbody>
              {items.map(({ id, party, subject, number, state, authorName, createdAt, dueOn }) => (
                <tr key={id}>
                  <th scope="row">
                    <Link href={pageOfWaiting(id)}>{subject}</Link>
                    {number && <span className="hint block">{number}</span>}
                  </th>
                  <td>
                    <StateBadge {...{ state, words }} />
                  </td>
                  <td>{authorName}</td>
                  <td>{words.time(createdAt.toISOString(), party)}</td>
                  <td>{dueOn && <DueDay day={dueOn} today={todayIn(party)} />}</td>
                </tr>
              ))}
            </tbody>
          </Table>
        ) : (
          <Empty title={t('waiting.empty')} hint={t('waiting.emptyHint')} />
        )}
        <Pager paging={paging} path="/approvals" query={{ show }} />
      </div>
    </PageFrame>
  );
}
