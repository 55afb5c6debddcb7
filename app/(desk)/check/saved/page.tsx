import type { ReactNode } from 'react';
import { load, orRefusal } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { Callout } from '@/app/_ui/callout';
import { Empty } from '@/app/_ui/empty';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Pager } from '@/app/_ui/pager';
import { Table } from '@/app/_ui/table';
import { listSavedChecks } from '@/lib/server/checks/kept/saved';

const COLUMNS = ['checked_at', 'checked_by', 'checked_file'] as const;

export default async function SavedChecksPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const { t, time, number } = await getWords();
  const query = singleValues(await searchParams);
  const { actor, result, fault } = await load(async (actor) => ({
    actor,
    ...(await orRefusal(listSavedChecks(actor, query))),
  }));
  const title = t('keptChecks.list.title');
  const columns = [
    t('keptChecks.save.name'),
    ...COLUMNS.map((column) => t(`exports.column.${column}`)),
    t('keptChecks.list.stations'),
  ];
  return (
    <PageFrame
      title={title}
      lead={t(actor.operator ? 'keptChecks.list.operator' : 'keptChecks.list.staff')}
      back={{ href: '/check', label: t('menu.check') }}
    >
      {fault && <Callout tone="bad" title={fault} />}
      {result?.total === 0 && <Empty title={t('keptChecks.list.empty')} />}
      {result && result.total > 0 && (
        <div className="card space-y-3">
          <Table label={title} columns={columns}>
            <tbody>
              {result.items.map(({ id, name, checkedAt, author, fileName, stationCount }) => (
                <tr key={id}>
                  <th scope="row" className="wrap-anywhere">
                    <Link href={`/check/saved/${id}`}>{name}</Link>
                  </th>
                  <td>{time(checkedAt, actor.party)}</td>
                  <td className="wrap-anywhere">{author}</td>
                  <td className="wrap-anywhere">{fileName || t('keptChecks.api')}</td>
                  <td>{number(stationCount)}</td>
                </tr>
              ))}
            </tbody>
          </Table>
          <Pager paging={{ page: result.page, pageSize: result.pageSize, total: result.total }} path="/check/saved" />
        </div>
      )}
    </PageFrame>
  );
}
