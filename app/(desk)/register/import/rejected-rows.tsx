import type { ReactNode } from 'react';
import { isConsentColumn } from '@/lib/formats/limit-columns';
import { Checkbox, type Choice } from '@/app/_ui/fields';
import { Submit } from '@/app/_ui/form';
import { characteristicHeading } from '@/lib/wording/station';
import { COLUMN_FIELDS, type AnyColumn } from '@/lib/formats/columns';
import type { Words } from '@/lib/i18n/words';
import { STATES } from '@/lib/server/register/entry';
import type { ImportPreview } from '@/lib/server/register/import-entries';
import { wholeColumn } from '@/lib/server/register/mend-rows';
import { IMPORTED_BASES } from '@/lib/server/register/plan-import';
import { MendCell, SkipColumn } from './mending';
import { RowTable } from './row-table';

/** Each is mended here, or left out by a tick that names how many. */
export function RejectedRows({ preview, words }: { preview: ImportPreview; words: Words }): ReactNode {
  const { t } = words;
  const count = preview.counts.rejected;
  const unknown = (['status', 'basis'] as const).filter((name) =>
    preview.rejected.some(({ field, values }) => field === name && values?.text !== undefined),
  );
  return (
    <RowTable
      title={t('register.import.rejected')}
      hint={t('register.import.mendHint')}
      count={count}
      words={words}
      rows={preview.rejected.map(({ cells, ...problem }) => [
        problem.row,
        problem.id,
        <>
          <p>{[problem, ...(problem.others ?? [])].map(words.problem).join(' ')}</p>
          {cells.length === 0 && (
            <p className="hint">{t('register.import.mendInFile', { back: t('review.change') })}</p>
          )}
          {cells.map(({ key, field, text, isShared }) => (
            <MendCell
              key={key}
              mendKey={key}
              text={text}
              label={
                isShared ? t('register.import.everyRow', { field: nameOf(field, words), text }) : nameOf(field, words)
              }
              choices={choicesFor(field, words)}
            />
          ))}
        </>,
      ])}
    >
      {unknown.map((field) => (
        <SkipColumn
          key={field}
          mendKey={wholeColumn(field)}
          label={t('register.import.skipColumn', { field: nameOf(field, words) })}
        />
      ))}
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <Submit look="plain" name="again" value="yes">
          {t('register.import.again')}
        </Submit>
        <Checkbox key={count} name="leaveOut" value={count} label={t('register.import.leaveOut', { count })} />
      </div>
    </RowTable>
  );
}

function nameOf(field: AnyColumn, words: Words): string {
  const { t } = words;
  if (isConsentColumn(field)) return t(`exports.column.${field}`);
  if (field === 'status') return t('register.column.state');
  if (field === 'reference') return t('register.source.import');
  if (field === 'basis' || field === 'conditions') return t(`register.column.${field}`);
  if (field === 'id' || field === 'original_id') return t('register.import.id');
  return characteristicHeading(COLUMN_FIELDS[field], words);
}

function choicesFor(field: AnyColumn, { t }: Words): Choice[] | undefined {
  if (field === 'status') return STATES.map((value) => ({ value, label: t(`register.state.${value}`) }));
  if (field === 'basis') return IMPORTED_BASES.map((value) => ({ value, label: t(`register.basis.${value}`) }));
  return undefined;
}
