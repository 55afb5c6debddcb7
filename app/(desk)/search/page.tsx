import type { ReactNode } from 'react';
import { load, pageActor } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { pageNumber, singleValues, type Query } from '@/app/_ui/address';
import { Empty } from '@/app/_ui/empty';
import { PageFrame } from '@/app/_ui/page-frame';
import { pageOfCase, pageOfLetter } from '@/lib/record/paths';
import { isStaff } from '@/lib/server/accounts/roles';
import { LONGEST_QUERY, searchCases, searchLetters, searchStations } from '@/lib/server/cases/search/search';
import { Results } from './results';

const PAGE_SIZE = 10;

export default async function SearchPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  await pageActor();
  const query = singleValues(await searchParams);
  const q = query.q?.trim() ?? '';
  if (!q || q.length > LONGEST_QUERY)
    return (
      <PageFrame title={t('search.title')}>
        <Empty title={q ? t('search.tooLong', { most: LONGEST_QUERY }) : t('search.ask')} hint={t('search.hint')} />
      </PageFrame>
    );
  const asked = (name: string): object => ({ q, page: pageNumber(query[name]), pageSize: PAGE_SIZE });
  const [cases, letters, stations] = await load((actor) =>
    Promise.all([
      searchCases(actor, asked('cases')),
      isStaff(actor) ? searchLetters(actor, asked('letters'), words) : null,
      searchStations(actor, asked('stations')),
    ]),
  );
  const groups = (['cases', 'letters', 'stations'] as const)
    .map((name) => ({ name, count: { cases, letters, stations }[name]?.total ?? 0 }))
    .filter(({ count }) => count > 0);
  return (
    <PageFrame title={t('search.title')}>
      {groups.length === 0 && <Empty title={t('search.nothing')} hint={t('search.hint')} />}
      {groups.length > 1 && (
        <p className="flex flex-wrap gap-2 print:hidden">
          {groups.map(({ name, count }) => (
            <a key={name} href={`#${name}`} className="button button-small">
              {t(`search.${name}`, { count })}
            </a>
          ))}
        </p>
      )}
      <Results
        name="cases"
        found={cases}
        query={query}
        show={(found) => ({
          href: pageOfCase(found),
          title: found.reference,
          facts: [t(`search.kind.${found.kind}`), found.title],
        })}
      />
      {letters && (
        <Results
          name="letters"
          found={letters}
          query={query}
          show={({ id, subject, letter, on, direction }) => ({
            href: pageOfLetter(id),
            title: subject,
            facts: [t(`letterBook.direction.${direction}`), letter, words.day(on)],
          })}
        />
      )}
      <Results
        name="stations"
        found={stations}
        query={query}
        show={({ id, stationId, name, operator, party, reference }) => ({
          href: `/register/${id}`,
          title: name || stationId,
          facts: [t(`party.${party}`), operator, reference],
        })}
      />
    </PageFrame>
  );
}
