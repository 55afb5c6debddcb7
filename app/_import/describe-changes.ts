import { meaningLabel, unitLabel } from '@/lib/formats/table/meanings';
import type { Words } from '@/lib/i18n/words';
import type { Layout, LayoutChanges } from './preview';

/** A phrase for each choice. */
export function describeChanges({ columns, datum, dateOrder }: LayoutChanges, layout: Layout, { t }: Words): string[] {
  return [
    ...Object.entries(columns).map(([index, { meaning, unit }]) => {
      const heading =
        layout.columns[Number(index)]!.heading || t('import.columns.unnamed', { number: Number(index) + 1 });
      if (!meaning) return t('import.memory.unread', { heading });
      const values = { heading, meaning: t(meaningLabel(meaning)) };
      return unit
        ? t('import.memory.withUnit', { ...values, unit: t(unitLabel(unit)) })
        : t('import.memory.column', values);
    }),
    ...(datum ? [t(`reading.datum.${datum}`)] : []),
    ...(dateOrder ? [t(`import.source.${dateOrder}`)] : []),
  ];
}
