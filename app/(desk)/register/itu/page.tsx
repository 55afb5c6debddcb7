import type { ReactNode } from 'react';
import { load, orRefusal } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { addressOf, pageNumber, singleValues, type Query } from '@/app/_ui/address';
import { Callout } from '@/app/_ui/callout';
import { CountLinks } from '@/app/_ui/count-links';
import { Field } from '@/app/_ui/fields';
import { FilterForm } from '@/app/_ui/filter-form';
import { PageFrame } from '@/app/_ui/page-frame';
import { Pager } from '@/app/_ui/pager';
import { Section } from '@/app/_ui/section';
import { isOfficer, isStaff, requireRole } from '@/lib/server/accounts/roles';
import { todayIn } from '@/lib/server/platform/clock';
import { listForItu } from '@/lib/server/register/itu/list';
import { Stations } from './stations';

const PAGE_SIZE = 100;

export default async function ItuPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const { t } = await getWords();
  const query = singleValues(await searchParams);
  const show = query.show === 'notified' ? 'notified' : 'due';
  const filter = { q: query.q?.trim() || undefined, show: show === 'due' ? undefined : show };
  const { actor, result, fault } = await load(async (actor) => {
    requireRole(actor, isStaff);
    const paging = { page: pageNumber(query.page), pageSize: PAGE_SIZE };
    return { actor, ...(await orRefusal(listForItu(actor, { ...filter, ...paging }))) };
  });
  return (
    <PageFrame title={t('itu.title')} lead={t('itu.lead')} back={{ href: '/register', label: t('register.title') }}>
      <FilterForm path="/register/itu" query={filter}>
        <Field
          name="q"
          type="search"
          maxLength={200}
          label={t('register.search')}
          defaultValue={filter.q}
          className="col-span-2"
        />
        {filter.show && <input type="hidden" name="show" value={show} />}
      </FilterForm>
      {fault && <Callout tone="bad" title={fault} />}
      {result && (
        <Section title={t(`itu.show.${show}`)}>
          <CountLinks
            label={t('own.byStatus')}
            links={(['due', 'notified'] as const).map((part) => ({
              href: addressOf('/register/itu', { ...filter, show: part === 'due' ? undefined : part }),
              text: t('own.count', { name: t(`itu.show.${part}`), count: result.counts[part] }),
              isCurrent: part === show,
            }))}
          />
          {result.total > 0 && (
            <Callout tone="warn" title={result.incomplete > 0 && t('itu.incomplete', { count: result.incomplete })}>
              <p>{t('itu.neverHeld')}</p>
              <p>{t('exports.ituHint')}</p>
            </Callout>
          )}
          <Stations
            key={JSON.stringify(query)}
            items={result.items}
            total={result.total}
            filter={{ ...filter, show }}
            today={todayIn(actor.party)}
            mayRecord={isOfficer(actor)}
          />
          <Pager
            paging={{ page: result.page, pageSize: result.pageSize, total: result.total }}
            path="/register/itu"
            query={filter}
          />
        </Section>
      )}
    </PageFrame>
  );
}
