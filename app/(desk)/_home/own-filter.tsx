import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { addressOf } from '@/app/_ui/address';
import { CountLinks } from '@/app/_ui/count-links';
import { Field } from '@/app/_ui/fields';
import { FilterForm } from '@/app/_ui/filter-form';
import { STATUSES } from '@/lib/procedures/request';
import type { Overview } from '@/lib/server/cases/operators/overview';

interface Props {
  filter: { q?: string; status?: string };
  counts: Overview['counts'];
}

export async function OwnFilter({ filter, counts }: Props): Promise<ReactNode> {
  const { t } = await getWords();
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  const parts = [
    { status: undefined, name: t('own.all'), count: total },
    ...STATUSES.filter((status) => counts[status] || status === filter.status).map((status) => ({
      status,
      name: t(`procedure.status.${status}`),
      count: counts[status] ?? 0,
    })),
  ];
  return (
    <>
      <CountLinks
        label={t('own.byStatus')}
        links={parts.map(({ status, name, count }) => ({
          href: addressOf('/', { ...filter, status }),
          text: t('own.count', { name, count }),
          isCurrent: status === filter.status,
        }))}
      />
      <FilterForm path="/" query={filter}>
        <Field
          name="q"
          type="search"
          maxLength={200}
          label={t('own.search')}
          defaultValue={filter.q}
          className="col-span-2"
        />
        {filter.status && <input type="hidden" name="status" value={filter.status} />}
      </FilterForm>
    </>
  );
}
