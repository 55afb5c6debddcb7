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
import { listApplications } from '@/lib/server/cases/applications/read';
import { ApplicationTable } from './application-table';

export default async function ApplicationsPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const { t } = await getWords();
  const query = singleValues(await searchParams);
  const [actor, { result: list, fault }] = await load((actor) =>
    Promise.all([actor, orRefusal(listApplications(actor, query))]),
  );
  const filtered = Object.values(query).some(Boolean);
  const apply = (
    <Link href="/check" className="button button-primary">
      {t('application.new')}
    </Link>
  );
  return (
    <PageFrame
      title={t('application.title')}
      lead={t(actor.operator ? 'application.leadOperator' : 'application.lead')}
      actions={actor.operator && apply}
    >
      {(filtered || Boolean(list?.total)) && (
        <FilterForm path="/applications" query={query}>
          <Field name="q" type="search" className="col-span-2" label={t('filter.search')} defaultValue={query.q} />
          <Select
            name="show"
            label={t('requests.status')}
            defaultValue={query.show}
            choices={[
              { value: '', label: t('filter.any') },
              ...(['waiting', 'decided'] as const).map((value) => ({ value, label: t(`application.show.${value}`) })),
            ]}
          />
        </FilterForm>
      )}
      {fault && <Callout tone="bad" title={fault} />}
      {list && (
        <div className="card space-y-3">
          {list.items.length === 0 ? (
            <Empty title={t(filtered ? 'filter.nothing' : 'application.none')} />
          ) : (
            <ApplicationTable actor={actor} rows={list.items} />
          )}
          <Pager
            paging={{ page: list.page, pageSize: list.pageSize, total: list.total }}
            path="/applications"
            query={query}
          />
        </div>
      )}
    </PageFrame>
  );
}
