import type { ReactNode } from 'react';
import { load, orRefusal } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { addressOf, singleValues, type Query } from '@/app/_ui/address';
import { Callout } from '@/app/_ui/callout';
import { Field } from '@/app/_ui/fields';
import { FilterForm } from '@/app/_ui/filter-form';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { describePeriod, reportTables } from '@/lib/documents/statistics/tables';
import { isStaff, requireRole } from '@/lib/server/accounts/roles';
import { getStatistics } from '@/lib/server/cases/statistics/statistics';
import { todayIn } from '@/lib/server/platform/clock';
import { Figures } from './figures';

const YEARS_OFFERED = 6;

export default async function ReportPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const { year, from, to } = singleValues(await searchParams);
  const query = { year, from, to };
  const [actor, { result: statistics, fault }] = await load((actor) => {
    requireRole(actor, isStaff);
    return Promise.all([actor, orRefusal(getStatistics(actor, query))]);
  });
  const thisYear = Number(todayIn(actor.party).slice(0, 4));
  return (
    <PageFrame
      title={t('report.title')}
      lead={statistics && `${describePeriod(statistics, words)} ${t('report.lead')}`}
      back={{ href: '/requests', label: t('menu.requests') }}
      actions={
        statistics &&
        (['xlsx', 'pdf'] as const).map((format) => (
          <a
            key={format}
            className="button"
            href={addressOf('/requests/report/download', { ...query, format })}
            download
          >
            {t(`report.download.${format}`)}
          </a>
        ))
      }
    >
      <FilterForm path="/requests/report" query={query}>
        <Field name="from" type="date" label={t('report.sentFrom')} defaultValue={statistics?.from ?? from} />
        <Field name="to" type="date" label={t('report.sentTo')} defaultValue={statistics?.to ?? to} />
        <div className="col-span-2 flex flex-wrap gap-2">
          {Array.from({ length: YEARS_OFFERED }, (_, back) => thisYear - back).map((each) => (
            <Link key={each} className="button" href={`/requests/report?year=${each}`}>
              {each}
            </Link>
          ))}
        </div>
      </FilterForm>
      {fault && <Callout tone="bad" title={fault} />}
      {statistics && statistics.undatedLeftOut > 0 && (
        <Callout tone="warn" title={t('report.undatedLeftOut', { count: statistics.undatedLeftOut })} />
      )}
      {statistics &&
        reportTables(statistics, words).map((table) => <Figures key={table.title} table={table} words={words} />)}
    </PageFrame>
  );
}
