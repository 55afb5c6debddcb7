import type { ReactNode } from 'react';
import { load, orRefusal } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { Callout } from '@/app/_ui/callout';
import { Empty } from '@/app/_ui/empty';
import { Field, Select } from '@/app/_ui/fields';
import { FilterForm } from '@/app/_ui/filter-form';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Pager } from '@/app/_ui/pager';
import { Table } from '@/app/_ui/table';
import { otherParty } from '@/lib/arrangement/party';
import { entersFor, REPORT_STATUSES } from '@/lib/procedures/interference';
import { isOfficer } from '@/lib/server/accounts/roles';
import { listReports } from '@/lib/server/cases/interference/list-reports';
import { StatusBadge } from './_parts/status-badge';

const COLUMNS = ['reference', 'status', 'since', 'from', 'about'] as const;

export default async function ReportsPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const query = singleValues(await searchParams);
  const [actor, { result: list, fault }] = await load((actor) =>
    Promise.all([actor, orRefusal(listReports(actor, query))]),
  );
  const filtered = Object.values(query).some(Boolean);
  const other = otherParty(actor.party);
  const statuses = REPORT_STATUSES.map((value) => ({ value, label: t(`interference.status.${value}`) }));
  const actions = isOfficer(actor) && (
    <>
      <Link href="/interference/new" className="button button-primary">
        {t('interference.send')}
      </Link>
      {entersFor(actor, other) && (
        <Link href={`/interference/new?from=${other}`} className="button">
          {t('interference.record', { party: { party: other } })}
        </Link>
      )}
    </>
  );
  return (
    <PageFrame title={t('interference.title')} lead={t('interference.lead')} actions={actions}>
      {(filtered || Boolean(list?.total)) && (
        <FilterForm path="/interference" query={query}>
          <Field name="q" type="search" label={t('filter.search')} defaultValue={query.q} />
          <Select
            name="status"
            label={t('interference.column.status')}
            defaultValue={query.status}
            choices={[{ value: '', label: t('filter.any') }, ...statuses]}
          />
        </FilterForm>
      )}
      {fault && <Callout tone="bad" title={fault} />}
      {list && (
        <div className="card space-y-3">
          {list.items.length === 0 ? (
            <Empty
              title={t(filtered ? 'filter.nothing' : 'interference.none')}
              hint={filtered ? undefined : t('interference.noneHint')}
            />
          ) : (
            <Table label={t('interference.title')} columns={COLUMNS.map((name) => t(`interference.column.${name}`))}>
              <tbody>
                {list.items.map(({ reference, status, since, reportingParty, title }) => (
                  <tr key={reference}>
                    <th scope="row">
                      <Link href={`/interference/${reference}`} className="whitespace-nowrap">
                        {reference}
                      </Link>
                    </th>
                    <td>
                      <StatusBadge status={status} words={words} />
                    </td>
                    <td>{words.day(since)}</td>
                    <td>{t(`party.${reportingParty}`)}</td>
                    <td className="min-w-44">{title}</td>
                  </tr>
                ))}
              </tbody>
            </Table>
          )}
          <Pager
            paging={{ page: list.page, pageSize: list.pageSize, total: list.total }}
            path="/interference"
            query={query}
          />
        </div>
      )}
    </PageFrame>
  );
}
