import type { ReactNode } from 'react';
import { load, orRefusal } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { Callout } from '@/app/_ui/callout';
import { Empty } from '@/app/_ui/empty';
import { Field, Select } from '@/app/_ui/fields';
import { FilterForm } from '@/app/_ui/filter-form';
import { PageFrame } from '@/app/_ui/page-frame';
import { Pager } from '@/app/_ui/pager';
import { Table } from '@/app/_ui/table';
import { describeEvent } from '@/lib/server/audit/audit';
import { AUDIT_TOPICS, listAudit } from '@/lib/server/audit/list-audit';

const PATH = '/admin/audit';

export default async function AuditPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const query = singleValues(await searchParams);
  const { party, result, fault } = await load(async (actor) => ({
    party: actor.party,
    ...(await orRefusal(listAudit(actor, query))),
  }));
  const topics = AUDIT_TOPICS.map((value) => ({ value, label: t(`audit.topics.${value}`) }));
  return (
    <PageFrame title={t('audit.title')} lead={t('audit.lead')}>
      <FilterForm path={PATH} query={query}>
        <Field name="search" type="search" label={t('filter.search')} defaultValue={query.search} />
        <Select
          name="topic"
          label={t('audit.topic')}
          defaultValue={query.topic}
          choices={[{ value: '', label: t('filter.any') }, ...topics]}
        />
        <Field name="from" type="date" label={t('audit.from')} defaultValue={query.from} />
        <Field name="to" type="date" label={t('audit.to')} defaultValue={query.to} />
      </FilterForm>
      {fault && <Callout tone="bad" title={fault} />}
      {result?.total === 0 && <Empty title={t('filter.nothing')} />}
      {result && result.total > 0 && (
        <div className="card space-y-3">
          <Table label={t('audit.title')} columns={[t('audit.what'), t('audit.who'), t('audit.when')]}>
            <tbody>
              {result.items.map((event) => (
                <tr key={event.id}>
                  <td className="min-w-64">{describeEvent(words, event)}</td>
                  <td className="min-w-40">
                    {event.byName ?? t(event.code.startsWith('register') ? 'audit.itself' : 'audit.nobody')}
                    {event.byEmail && <span className="hint block">{event.byEmail}</span>}
                  </td>
                  <td className="whitespace-nowrap">{words.time(event.at, party)}</td>
                </tr>
              ))}
            </tbody>
          </Table>
          <Pager
            paging={{ page: result.page, pageSize: result.pageSize, total: result.total }}
            path={PATH}
            query={query}
          />
        </div>
      )}
    </PageFrame>
  );
}
