import type { ReactNode } from 'react';
import { load, orRefusal } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { pageNumber, singleValues, type Query } from '@/app/_ui/address';
import { Callout } from '@/app/_ui/callout';
import { Empty } from '@/app/_ui/empty';
import { Field, Select } from '@/app/_ui/fields';
import { FilterForm } from '@/app/_ui/filter-form';
import { PageFrame } from '@/app/_ui/page-frame';
import { Pager } from '@/app/_ui/pager';
import { Section } from '@/app/_ui/section';
import { isOfficer } from '@/lib/server/accounts/roles';
import { LARGEST_MESSAGE_MB, listInbox, MESSAGE_KINDS } from '@/lib/server/cases/inbox';
import { LetterTabs } from '../letters/tabs';
import { DropZone } from './drop-zone';
import { MessageTable } from './message-table';
import { Standing } from './standing';

export default async function InboxPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const { q, kind, page, unreadPage } = singleValues(await searchParams);
  const isSearch = Boolean(q || kind);
  const [actor, { items: unread, ...unreadPaging }, { result: all, fault }] = await load((actor) =>
    Promise.all([
      actor,
      listInbox(actor, { state: 'unread', page: pageNumber(unreadPage) }),
      orRefusal(listInbox(actor, { q, kind, page: pageNumber(page) })),
    ]),
  );
  const kinds = MESSAGE_KINDS.map((value) => ({ value, label: t(`inboxPage.kind.${value}`) }));
  return (
    <PageFrame title={t('inboxPage.title')} lead={t('inboxPage.lead')}>
      <LetterTabs current="/inbox" />
      <Standing />
      {isOfficer(actor) && <DropZone limitMb={LARGEST_MESSAGE_MB} />}
      {!isSearch && !page && (
        <Section title={t('inboxPage.unread', { count: unreadPaging.total })}>
          {unread.length > 0 ? (
            <MessageTable label={t('inboxPage.state.unread')} items={unread} words={words} />
          ) : (
            unreadPaging.total === 0 && <Empty title={t('inboxPage.noUnread')} />
          )}
          <Pager paging={unreadPaging} path="/inbox" name="unreadPage" />
        </Section>
      )}
      {(isSearch || page || all?.total !== 0) && (
        <FilterForm path="/inbox" query={{ q, kind }}>
          <Field name="q" type="search" className="col-span-2" label={t('inboxPage.search')} defaultValue={q} />
          <Select
            name="kind"
            className="max-md:col-span-2"
            label={t('inboxPage.column.kind')}
            defaultValue={kind}
            choices={[{ value: '', label: t('inboxPage.all') }, ...kinds]}
          />
        </FilterForm>
      )}
      {fault && <Callout tone="bad" title={fault} />}
      {all && (isSearch || page || all.total > unreadPaging.total) && (
        <Section title={t(isSearch ? 'inboxPage.found' : 'inboxPage.all')}>
          {all.items.length > 0 ? (
            <MessageTable label={t('inboxPage.all')} items={all.items} words={words} />
          ) : (
            <Empty title={t('inboxPage.noMatch')} />
          )}
          <Pager
            paging={{ page: all.page, pageSize: all.pageSize, total: all.total }}
            path="/inbox"
            query={{ q, kind }}
          />
        </Section>
      )}
    </PageFrame>
  );
}
