import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Field, Select, type Choice } from '@/app/_ui/fields';
import { FilterForm } from '@/app/_ui/filter-form';
import { PARTIES } from '@/lib/arrangement/party';
import { BASES } from '@/lib/compliance/result';
import { STATION_KINDS } from '@/lib/compliance/station';
import { STATE_FILTERS } from '@/lib/server/register/list-entries';

interface Props {
  query: Record<string, string | undefined>;
  forStaff: boolean;
}

export async function Filters({ query, forStaff }: Props): Promise<ReactNode> {
  const { t } = await getWords();
  const select = (name: 'party' | 'kind' | 'basis' | 'state', choices: Choice[]): ReactNode => (
    <Select
      name={name}
      label={t(`register.column.${name}`)}
      defaultValue={query[name]}
      choices={[{ value: '', label: t('register.any') }, ...choices]}
    />
  );
  return (
    <FilterForm path="/register" query={query}>
      <Field
        name="q"
        type="search"
        maxLength={200}
        label={t('register.search')}
        defaultValue={query.q}
        className="col-span-2"
      />
      {select(
        'basis',
        BASES.map((value) => ({ value, label: t(`register.basis.${value}`) })),
      )}
      {select(
        'state',
        STATE_FILTERS.map((value) => ({ value, label: t(`register.state.${value}`) })),
      )}
      {select(
        'kind',
        STATION_KINDS.map((value) => ({ value, label: t(`check.kind.${value}`) })),
      )}
      {forStaff &&
        select(
          'party',
          PARTIES.map((value) => ({ value, label: t(`party.${value}`) })),
        )}
    </FilterForm>
  );
}
