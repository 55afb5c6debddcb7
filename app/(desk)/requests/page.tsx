import type { ReactNode } from 'react';
import { load, orRefusal } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { ExportLinks } from '@/app/_stations/export-links';
import { singleValues, type Query } from '@/app/_ui/address';
import { Badge } from '@/app/_ui/badge';
import { Callout } from '@/app/_ui/callout';
import { DueDay } from '@/app/_ui/due-day';
import { Empty } from '@/app/_ui/empty';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Pager } from '@/app/_ui/pager';
import { Table } from '@/app/_ui/table';
import { otherParty } from '@/lib/arrangement/party';
import { todayIn } from '@/lib/server/platform/clock';
import { listOfficers } from '@/lib/server/cases/desk';
import { listRequests } from '@/lib/server/cases/requests/list-requests';
import { isOfficer } from '@/lib/server/accounts/roles';
import { StatusBadge } from './_parts/badges';
import { Filters } from './_parts/filters';
import { NewRequestLinks } from './_parts/new-request-links';

export default async function RequestsPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const { t } = await getWords();
  const query = singleValues(await searchParams);
  const [actor, officers, { result: list, fault }] = await load((actor) =>
    Promise.all([actor, listOfficers(actor), orRefusal(listRequests(actor, query))]),
  );
  const filtered = Object.values(query).some(Boolean);
  return (
    <PageFrame
      title={t('menu.requests')}
      lead={t('requests.lead')}
      actions={
        <>
          <Link className="button" href="/requests/report">
            {t('report.open')}
          </Link>
          {isOfficer(actor) && (
            <Link className="button" href="/requests/past">
              {t('past.title')}
            </Link>
          )}
          <NewRequestLinks actor={actor} />
        </>
      }
    >
      {(filtered || Boolean(list?.total)) && <Filters query={query} officers={officers} />}
      {fault && <Callout tone="bad" title={fault} />}
      {list && (
        <div className="card space-y-3">
          {list.items.length === 0 ? (
            <Empty
              title={t(filtered ? 'filter.nothing' : 'requests.none')}
              hint={filtered ? undefined : t('requests.noneHint')}
            />
          ) : (
            <Table
              label={t('menu.requests')}
              columns={[
                t('requests.reference'),
                t('requests.status'),
                t('requests.due'),
                t('requests.sites'),
                t('desk.responsible'),
              ]}
            >
              <tbody>
                {list.items.map((row) => (
                  <tr key={row.reference}>
                    <th scope="row">
                      <Link href={`/requests/${row.reference}`} className="whitespace-nowrap">
                        {row.reference}
                      </Link>
                      <span className="text-muted block text-xs font-normal">
                        {t(row.requestingParty === actor.party ? 'requests.outgoing' : 'requests.incoming')}
                        {row.ownNumber && ` · ${row.ownNumber}`}
                      </span>
                    </th>
                    <td>
                      <StatusBadge status={row.status} />{' '}
                      {row.resultOnly && <Badge tone="warn">{t('past.resultOnly')}</Badge>}
                    </td>
                    <td>{row.dueOn && <DueDay day={row.dueOn} today={todayIn(otherParty(row.requestingParty))} />}</td>
                    <td className="min-w-44">
                      {row.title}
                      <span className="text-muted block text-xs">
                        {[
                          t('request.assignmentCount', { count: row.assignmentCount }),
                          ...row.operators.slice(0, 3),
                        ].join(' · ')}
                      </span>
                    </td>
                    <td>{row.responsible}</td>
                  </tr>
                ))}
              </tbody>
            </Table>
          )}
          <Pager
            paging={{ page: list.page, pageSize: list.pageSize, total: list.total }}
            path="/requests"
            query={query}
          />
          {list.total > 0 && <ExportLinks path="/requests/export" query={query} />}
        </div>
      )}
    </PageFrame>
  );
}
