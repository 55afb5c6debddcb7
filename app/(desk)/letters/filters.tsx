import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Field, Select } from '@/app/_ui/fields';
import { FilterForm } from '@/app/_ui/filter-form';
import { DIRECTIONS } from '@/lib/server/cases/letter-book/list-letters';

export async function Filters({ query }: { query: Record<string, string | undefined> }): Promise<ReactNode> {
  const { t } = await getWords();
  const directions = DIRECTIONS.map((value) => ({ value, label: t(`letterBook.direction.${value}`) }));
  return (
    <FilterForm path="/letters" query={query}>
      <Field
        name="q"
        type="search"
        maxLength={200}
        className="col-span-full"
        label={t('letterBook.search')}
        defaultValue={query.q}
      />
      <Select
        name="direction"
        label={t('letterBook.column.direction')}
        defaultValue={query.direction}
        choices={[{ value: '', label: t('letterBook.all') }, ...directions]}
      />
      <Select
        name="voided"
        label={t('letterBook.showing')}
        defaultValue={query.voided}
        choices={[
          { value: '', label: t('letterBook.standing') },
          { value: 'true', label: t('letterBook.voided') },
        ]}
      />
      <Field name="from" type="date" label={t('letterBook.from')} defaultValue={query.from} />
      <Field name="to" type="date" label={t('letterBook.to')} defaultValue={query.to} />
    </FilterForm>
  );
}
