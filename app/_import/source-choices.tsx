'use client';

import type { ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';
import { ENCODINGS } from '@/lib/formats/decode-text';
import { DATE_ORDERS } from '@/lib/formats/table/table';
import { DATUMS } from '@/lib/geo/datums';
import { changeLayout, layoutOf } from './change-layout';
import { Pick } from './pick';
import type { PartProps } from './preview';

export function SourceChoices(part: PartProps): ReactNode {
  const { t } = useWords();
  const { preview, choices, onChoose } = part;
  const { datum, dateOrder } = layoutOf(part);
  const read = preview.sheets.filter((sheet) => sheet.read);
  const encoding = choices.encoding ?? preview.encoding;
  return (
    <div className="grid grid-cols-[repeat(auto-fill,minmax(15rem,1fr))] gap-2">
      {preview.sheets.length > 1 && (
        <Pick
          label={t('import.source.sheet')}
          value={choices.sheet ?? (read.length === 1 ? read[0]!.name : '')}
          options={[['', t('import.source.allSheets')], ...preview.sheets.map(({ name }) => [name, name] as const)]}
          onPick={(sheet) =>
            onChoose({
              sheet: sheet || undefined,
              layout: undefined,
              mends: undefined,
              completed: undefined,
              memory: undefined,
            })
          }
        />
      )}
      {encoding && (
        <Pick
          label={t('import.source.encoding')}
          value={encoding}
          options={ENCODINGS.map((one) => [one, t(`import.encoding.${one}`)])}
          onPick={(value) => onChoose({ encoding: ENCODINGS.find((one) => one === value), layout: undefined })}
        />
      )}
      <Pick
        label={t('import.source.datum')}
        value={datum ?? ''}
        options={[['', t('import.source.ownDatum')], ...DATUMS.map((one) => [one, t(`reading.datum.${one}`)] as const)]}
        onPick={(value) => changeLayout(part, { datum: DATUMS.find((one) => one === value) })}
      />
      {dateOrder && (
        <Pick
          label={t('import.source.dateOrder')}
          value={dateOrder}
          options={DATE_ORDERS.map((one) => [one, t(`import.source.${one}`)])}
          onPick={(value) => changeLayout(part, { dateOrder: DATE_ORDERS.find((one) => one === value) })}
        />
      )}
    </div>
  );
}
