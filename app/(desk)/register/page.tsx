import type { ReactNode } from 'react';
import { load, orRefusal } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { ExportLinks } from '@/app/_stations/export-links';
import { singleValues, type Query } from '@/app/_ui/address';
import { Callout } from '@/app/_ui/callout';
import { Empty } from '@/app/_ui/empty';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Pager } from '@/app/_ui/pager';
import { Section } from '@/app/_ui/section';
import { isOfficer, isStaff } from '@/lib/server/accounts/roles';
import type { Entry } from '@/lib/server/register/entry';
import { listEntries, mapEntries } from '@/lib/server/register/list-entries';
import { EntryMap, type MapEntry } from './_parts/entry-map';
import { EntryTable } from './_parts/entry-table';
import { Filters } from './_parts/filters';

export default async function RegisterPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const { t } = await getWords();
  const query = singleValues(await searchParams);
  const { actor, inWords, result, fault } = await load(async (actor) => ({
    actor,
    inWords: isStaff(actor) ? (await listEntries(actor, { conditions: 'in-words', pageSize: 1 })).total : 0,
    ...(await orRefusal(Promise.all([listEntries(actor, query), mapEntries(actor, query)]))),
  }));
  const [list, mapped = []] = result ?? [];
  const actions = isStaff(actor) && (
    <>
      {(['csv', 'pdf'] as const).map((format) => (
        <a key={format} href={`/register/list-5-2?format=${format}`} download className="button">
          {t(`register.list.${format}`)}
        </a>
      ))}
      <Link href="/register/itu" className="button">
        {t('itu.title')}
      </Link>
      <Link href="/register/compare" className="button">
        {t('compare.title')}
      </Link>
      {isOfficer(actor) && (
        <Link href="/register/import" className="button button-primary">
          {t('register.import.title')}
        </Link>
      )}
    </>
  );
  return (
    <PageFrame
      title={t('register.title')}
      lead={t(isStaff(actor) ? 'register.lead' : 'register.leadOperator')}
      actions={actions}
    >
      <Filters query={query} forStaff={isStaff(actor)} />
      {query.conditions ? (
        <Callout title={t('limits.words.shown')}>
          {t('limits.words.open')} <Link href="/register">{t('limits.words.all')}</Link>
        </Callout>
      ) : (
        inWords > 0 && (
          <Callout tone="warn">
            <Link href="/register?conditions=in-words">{t('limits.words.count', { count: inWords })}</Link>
          </Callout>
        )
      )}
      {fault && <Callout tone="bad" title={fault} />}
      {list && (
        <Section title={t('register.entries')} hint={t('register.count', { count: list.total })}>
          {list.items.length > 0 ? (
            <EntryTable entries={list.items} withConditions={Boolean(query.conditions)} />
          ) : Object.values(query).some(Boolean) ? (
            <Empty title={t('register.noMatch')} />
          ) : (
            <Empty title={t('register.empty')} hint={t('register.emptyHint')} />
          )}
          <Pager
            paging={{ page: list.page, pageSize: list.pageSize, total: list.total }}
            path="/register"
            query={query}
          />
          {list.total > 0 && <ExportLinks path="/register/export" query={query} />}
        </Section>
      )}
      {list && mapped.length > 0 && (
        <Section
          title={t('register.map')}
          hint={list.total > mapped.length && t('register.mapPart', { count: mapped.length })}
        >
          <EntryMap key={JSON.stringify(query)} entries={forMap(mapped)} />
        </Section>
      )}
    </PageFrame>
  );
}

/** Two operators, or two versions of one station, may share an id; the map needs to tell them apart. */
function forMap(entries: Entry[]): MapEntry[] {
  const seen = new Map<string, number>();
  return entries.map(({ id: entryId, station: { id, name, latitudeDeg, longitudeDeg } }) => {
    const number = (seen.get(id) ?? 0) + 1;
    seen.set(id, number);
    return { entryId, station: { id: number > 1 ? `${id} (${number})` : id, name, latitudeDeg, longitudeDeg } };
  });
}
