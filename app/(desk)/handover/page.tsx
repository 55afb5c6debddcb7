import type { ReactNode } from 'react';
import { load, pageActor } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { pageNumber, singleValues, type Query } from '@/app/_ui/address';
import { Empty } from '@/app/_ui/empty';
import { Checkbox, Choices, Select } from '@/app/_ui/fields';
import { FilterForm } from '@/app/_ui/filter-form';
import { Form, Submit } from '@/app/_ui/form';
import { PageFrame } from '@/app/_ui/page-frame';
import { Pager } from '@/app/_ui/pager';
import { Section } from '@/app/_ui/section';
import { NOBODY } from '@/lib/server/accounts/pass-cases';
import { listOfficers } from '@/lib/server/cases/desk';
import { listHeldCases } from '@/lib/server/cases/people/hand-over';
import { handOverAction } from './actions';
import { Deputies } from './deputies';

const PATH = '/handover';

export default async function HandoverPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const { t } = await getWords();
  const query = singleValues(await searchParams);
  const [actor, officers] = await Promise.all([pageActor(), load(listOfficers)]);
  const holders = [...officers, { id: NOBODY, name: t('desk.nobody') }].map(({ id, name }) => ({
    value: id,
    label: name,
  }));
  const from = holders.find(({ value }) => value === query.from)?.value ?? actor.id;
  const openOnly = query.closed !== 'true';
  const { items, ...paging } = await load((actor) =>
    listHeldCases(actor, { from, openOnly, page: pageNumber(query.page), pageSize: 100 }),
  );
  return (
    <PageFrame narrow title={t('handover.page')} back={{ href: '/', label: t('menu.home') }}>
      <FilterForm path={PATH} query={query}>
        <Select name="from" className="col-span-2" label={t('handover.from')} defaultValue={from} choices={holders} />
        <Checkbox
          name="closed"
          value="true"
          className="col-span-2"
          label={t('handover.closed')}
          defaultChecked={!openOnly}
        />
      </FilterForm>
      <Section title={t('handover.title')} hint={t('handover.hint')}>
        <Form key={from} action={handOverAction.bind(null, from, openOnly)}>
          {items.length === 0 ? (
            <Empty title={t('handover.none')} />
          ) : (
            <>
              <Choices
                multiple
                name="references"
                label={t('handover.cases')}
                choices={items.map(({ reference, title }) => ({ value: reference, label: reference, hint: title }))}
              />
              <Pager paging={paging} path={PATH} query={query} />
              <Select
                name="to"
                label={t('handover.to')}
                choices={[{ value: '', label: t('handover.choose') }, ...holders.filter(({ value }) => value !== from)]}
              />
              <div className="flex flex-wrap gap-2">
                <Submit>{t('handover.ticked')}</Submit>
                <Submit look="plain" name="which" value="all">
                  {t('handover.all', { count: paging.total })}
                </Submit>
              </div>
            </>
          )}
        </Form>
      </Section>
      <Deputies actor={actor} officers={officers} />
    </PageFrame>
  );
}
