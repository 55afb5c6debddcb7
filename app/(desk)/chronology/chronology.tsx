import type { ReactNode } from 'react';
import { load, orRefusal } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { addressOf, singleValues, type Query } from '@/app/_ui/address';
import { Callout } from '@/app/_ui/callout';
import { Empty } from '@/app/_ui/empty';
import { Field, Select } from '@/app/_ui/fields';
import { FilterForm } from '@/app/_ui/filter-form';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Pager } from '@/app/_ui/pager';
import { Table } from '@/app/_ui/table';
import { TABLE_FORMATS } from '@/lib/formats/export/table';
import { pageOfCase } from '@/lib/record/paths';
import { isAdmin } from '@/lib/server/accounts/roles';
import { CASE_TOPICS, TOPICS } from '@/lib/server/cases/chronology/filter';
import { listChronology } from '@/lib/server/cases/chronology/list-chronology';

const WIDE_ON_PHONE = 'max-sm:col-span-2';

export async function Chronology({
  path,
  title,
  given,
}: {
  path: string;
  title: string;
  given: Query;
}): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const query = singleValues(given);
  const { actor, result, fault } = await load(async (actor) => ({
    actor,
    ...(await orRefusal(listChronology(actor, query, words))),
  }));
  const topics = (isAdmin(actor) ? TOPICS : CASE_TOPICS).map((value) => ({ value, label: t(`audit.topics.${value}`) }));
  const downloads = TABLE_FORMATS.map((format) => (
    <a key={format} className="button" href={addressOf('/chronology/export', { ...query, page: undefined, format })}>
      {t('chronology.download', { format: format.toUpperCase() })}
    </a>
  ));
  const field = (name: string, label: string, type = 'text'): ReactNode => (
    <Field name={name} type={type} label={label} defaultValue={query[name]} className={WIDE_ON_PHONE} />
  );
  return (
    <PageFrame title={title} lead={t(isAdmin(actor) ? 'audit.lead' : 'chronology.lead')} actions={result && downloads}>
      <FilterForm path={path} query={query}>
        {field('case', t('chronology.case'))}
        {field('person', t('chronology.person'))}
        {field('from', t('audit.from'), 'date')}
        {field('to', t('audit.to'), 'date')}
        <Select
          name="topic"
          label={t('audit.topic')}
          className={WIDE_ON_PHONE}
          defaultValue={query.topic}
          choices={[{ value: '', label: t('filter.any') }, ...topics]}
        />
        {field('search', t('filter.search'), 'search')}
      </FilterForm>
      {fault && <Callout tone="bad" title={fault} />}
      {result?.total === 0 && <Empty title={t('filter.nothing')} />}
      {result && result.total > 0 && (
        <div className="card space-y-3">
          <Table label={title} columns={[t('audit.what'), t('chronology.case'), t('audit.who'), t('audit.when')]}>
            <tbody>
              {result.items.map(({ id, what, details, cases, by, byEmail, at }) => (
                <tr key={id}>
                  <td className="wrap-anywhere md:min-w-64">
                    {what}
                    {details && <span className="hint block font-normal">{details}</span>}
                  </td>
                  <td>
                    {cases.map((each) => (
                      <Link key={each.reference} href={pageOfCase(each)} className="block py-0.5 whitespace-nowrap">
                        {each.reference}
                      </Link>
                    ))}
                  </td>
                  <td className="wrap-anywhere md:min-w-40">
                    {by}
                    {byEmail && <span className="hint block">{byEmail}</span>}
                  </td>
                  <td className="md:whitespace-nowrap">{words.time(at, actor.party)}</td>
                </tr>
              ))}
            </tbody>
          </Table>
          <Pager
            paging={{ page: result.page, pageSize: result.pageSize, total: result.total }}
            path={path}
            query={query}
          />
        </div>
      )}
    </PageFrame>
  );
}
