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
import { otherParty } from '@/lib/arrangement/party';
import { STATUSES } from '@/lib/procedures/preliminary';
import { listPreliminaries } from '@/lib/server/cases/preliminary/list';
import { mayPropose } from '@/lib/server/cases/preliminary/propose';
import { CaseTable } from './_parts/case-table';

export default async function PreliminariesPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const query = singleValues(await searchParams);
  const [actor, { result: list, fault }] = await load((actor) =>
    Promise.all([actor, orRefusal(listPreliminaries(actor, query))]),
  );
  const filtered = Object.values(query).some(Boolean);
  const any = { value: '', label: t('filter.any') };
  const start = mayPropose(actor) && (
    <Link href="/preliminary/new" className="button button-primary">
      {actor.operator
        ? t('preliminary.propose')
        : t('preliminary.recordProposal', { party: { party: otherParty(actor.party) } })}
    </Link>
  );
  return (
    <PageFrame title={t('preliminary.title')} lead={t('preliminary.lead')} actions={start}>
      {(filtered || Boolean(list?.total)) && (
        <FilterForm path="/preliminary" query={query}>
          <Field
            name="search"
            type="search"
            className="col-span-2"
            label={t('filter.search')}
            defaultValue={query.search}
          />
          <Select
            name="status"
            label={t('preliminary.status')}
            defaultValue={query.status}
            choices={[any, ...STATUSES.map((value) => ({ value, label: t(`preliminary.statuses.${value}`) }))]}
          />
          <Select
            name="waiting"
            label={t('preliminary.waiting.label')}
            defaultValue={query.waiting}
            choices={[
              any,
              ...(['us', 'others'] as const).map((value) => ({ value, label: t(`preliminary.waiting.${value}`) })),
            ]}
          />
        </FilterForm>
      )}
      {fault && <Callout tone="bad" title={fault} />}
      {list && (
        <div className="card space-y-3">
          {list.items.length === 0 ? (
            <Empty
              title={t(filtered ? 'filter.nothing' : 'preliminary.none')}
              hint={filtered ? undefined : t('preliminary.noneHint')}
            />
          ) : (
            <CaseTable label={t('preliminary.title')} rows={list.items} words={words} />
          )}
          <Pager
            paging={{ page: list.page, pageSize: list.pageSize, total: list.total }}
            path="/preliminary"
            query={query}
          />
        </div>
      )}
    </PageFrame>
  );
}
