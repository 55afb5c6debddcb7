'use client';

import type { ReactNode } from 'react';
import { Table } from '@/app/_ui/table';
import { useWords } from '@/app/_ui/words';
import { isPower, meaningLabel, MEANINGS, unitLabel, unitsOf } from '@/lib/formats/table/meanings';
import { changeColumn, changeLayout, layoutOf, withMeaning } from './change-layout';
import { Pick } from './pick';
import type { PartProps } from './preview';

export function ColumnTable(part: PartProps): ReactNode {
  const { t } = useWords();
  const { samples, questions } = part.preview;
  const meanings = MEANINGS.map((meaning) => [meaning, t(meaningLabel(meaning))] as const);
  return (
    <Table label={t('import.columns.title')}>
      <thead className="max-sm:sr-only">
        <tr>
          <th scope="col">{t('import.columns.heading')}</th>
          <th scope="col">{t('import.columns.meaning')}</th>
          <th scope="col">{t('import.columns.unit')}</th>
        </tr>
      </thead>
      <tbody className="[&_:is(th,td)]:py-1.5 [&_:is(th,td)]:align-middle">
        {layoutOf(part).columns.map(({ heading: given, meaning, unit }, index) => {
          const heading = given || t('import.columns.unnamed', { number: index + 1 });
          const units = meaning ? unitsOf(meaning) : [];
          const neverAssumed = meaning !== null && (isPower(meaning) || meaning === 'gain');
          const asked = questions.filter(({ column }) => column === index).map(({ answer }) => answer);
          return (
            <tr key={index} className="max-sm:grid max-sm:grid-cols-[3fr_2fr] max-sm:*:w-auto max-sm:*:border-0">
              <th scope="row" className="col-span-2 min-w-24 wrap-anywhere">
                {heading}
                <span className="text-muted block text-xs font-normal">{samples[index]?.join(' · ')}</span>
              </th>
              <td className="w-2/5 min-w-32">
                <Pick
                  unseenLabel
                  label={t('import.columns.meaningOf', { heading })}
                  value={meaning ?? ''}
                  invalid={asked.includes('meaning') || asked.includes('powerIs')}
                  options={[['', t('import.columns.unread')], ...meanings]}
                  onPick={(value) => {
                    const chosen = MEANINGS.find((one) => one === value) ?? null;
                    changeLayout(part, { columns: withMeaning(layoutOf(part).columns, index, chosen, samples) });
                  }}
                />
              </td>
              <td className="w-1/5 min-w-24">
                {units.length === 1 && t(unitLabel(units[0]!))}
                {units.length > 1 && (
                  <Pick
                    unseenLabel
                    label={t('import.columns.unitOf', { heading })}
                    value={unit ?? (neverAssumed ? '' : units[0]!)}
                    invalid={asked.includes('powerUnit') || asked.includes('gainUnit')}
                    options={[
                      ...(neverAssumed ? [['', t('import.columns.noUnit')] as const] : []),
                      ...units.map((one) => [one, t(unitLabel(one))] as const),
                    ]}
                    onPick={(value) => changeColumn(part, index, { unit: units.find((one) => one === value) })}
                  />
                )}
              </td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}
