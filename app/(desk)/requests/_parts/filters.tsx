import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Field, Select } from '@/app/_ui/fields';
import { FilterForm } from '@/app/_ui/filter-form';
import { STATUSES } from '@/lib/procedures/request';
import type { Officer } from '@/lib/server/cases/desk';
import { SORTS } from '@/lib/server/cases/requests/list-requests';

export async function Filters({
  query,
  officers,
}: {
  query: Record<string, string | undefined>;
  officers: Officer[];
}): Promise<ReactNode> {
  const { t } = await getWords();
  const any = { value: '', label: t('filter.any') };
  return (
    <FilterForm path="/requests" query={query}>
      <Field
        name="q"
        type="search"
        className="col-span-2"
        label={t('filter.search')}
        placeholder={t('requests.searchHint')}
        defaultValue={query.q}
      />
      <Select
        name="direction"
        label={t('requests.direction')}
        defaultValue={query.direction}
        choices={[
          any,
          ...(['outgoing', 'incoming'] as const).map((value) => ({ value, label: t(`requests.${value}`) })),
        ]}
      />
      <Select
        name="status"
        label={t('requests.status')}
        defaultValue={query.status}
        choices={[any, ...STATUSES.map((value) => ({ value, label: t(`procedure.status.${value}`) }))]}
      />
      <Field name="dueBy" type="date" label={t('requests.dueBy')} defaultValue={query.dueBy} />
      <Field name="operator" label={t('requests.operator')} defaultValue={query.operator} />
      <Select
        name="responsible"
        label={t('desk.responsible')}
        defaultValue={query.responsible}
        choices={[
          any,
          { value: 'none', label: t('desk.nobody') },
          ...officers.map(({ id, name }) => ({ value: id, label: name })),
        ]}
      />
      <Select
        name="sort"
        label={t('filter.sort')}
        defaultValue={query.sort}
        choices={SORTS.map((value) => ({ value, label: t(`requests.sort.${value}`) }))}
      />
    </FilterForm>
  );
}
