import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Checkbox, Field, Select } from '@/app/_ui/fields';
import { FilterForm } from '@/app/_ui/filter-form';
import { STATUSES } from '@/lib/procedures/request';
import { ANSWER_BANDS } from '@/lib/procedures/request/statistics';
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
      <Field name="sentFrom" type="date" label={t('report.sentFrom')} defaultValue={query.sentFrom} />
      <Field name="sentTo" type="date" label={t('report.sentTo')} defaultValue={query.sentTo} />
      <Select
        name="answeredIn"
        label={t('report.days')}
        defaultValue={query.answeredIn}
        choices={[
          any,
          { value: 'any', label: t('report.anyAnswer') },
          ...ANSWER_BANDS.map((value) => ({ value, label: t(`report.band.${value}`) })),
        ]}
      />
      {query.only === 'no-operator' && (
        <Checkbox name="only" value="no-operator" label={t('report.noOperator')} defaultChecked />
      )}
      <Select
        name="sort"
        label={t('filter.sort')}
        defaultValue={query.sort}
        choices={SORTS.map((value) => ({ value, label: t(`requests.sort.${value}`) }))}
      />
    </FilterForm>
  );
}
