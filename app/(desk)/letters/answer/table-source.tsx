'use client';

import { useRef, useState, useTransition, type ReactNode } from 'react';
import { attachmentFaults } from '@/app/_ui/attachments-field';
import { Callout } from '@/app/_ui/callout';
import { Field, TextArea } from '@/app/_ui/fields';
import type { FormResult } from '@/app/_ui/form-result';
import { useWords } from '@/app/_ui/words';
import type { ReadTable } from './read-table';
import { readTableAction } from './row-actions';
import { orUnreachable, type Setting } from './setting';

interface Props {
  setting: Setting;
  references: string[];
  onRead: (table: ReadTable, file?: File) => void;
}

/** Fills the grid from a file or from pasted rows. */
export function TableSource({ setting, references, onRead }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const pasted = useRef<HTMLTextAreaElement>(null);
  const [{ data, faults }, setResult] = useState<FormResult<ReadTable>>({});
  const [pending, startTransition] = useTransition();

  function read(source: File | string): void {
    const form = new FormData();
    form.set(source instanceof File ? 'attachments' : 'pasted', source);
    const tooLarge = attachmentFaults(form, words);
    if (tooLarge.length > 0) return setResult({ faults: tooLarge });
    startTransition(async () => {
      const result = await orUnreachable(readTableAction(setting.party, references, form), words);
      setResult(result);
      if (result.data) onRead(result.data, source instanceof File ? source : undefined);
    });
  }

  return (
    <>
      <Field
        name="table"
        type="file"
        optional
        className="min-w-0"
        label={t('grid.table')}
        hint={t('grid.tableHint')}
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) read(file);
          target.value = '';
        }}
      />
      <div className="min-w-0 space-y-1">
        <TextArea name="pasted" ref={pasted} rows={2} wrap="off" optional label={t('grid.paste')} />
        <button type="button" className="button button-small" onClick={() => read(pasted.current?.value ?? '')}>
          {t('grid.readPasted')}
        </button>
      </div>
      <div role="status" className="col-span-full space-y-2 empty:hidden">
        {pending && <p>{t('grid.working')}</p>}
        {!pending && faults?.map(({ message }) => <Callout key={message} tone="bad" title={message} />)}
        {!pending && data && (
          <Callout
            title={t('grid.read', {
              count: data.read.length,
              marked: data.read.filter(({ key, answer }) => !key || answer.doubts?.length).length,
            })}
          >
            {data.requests.length > 0 &&
              t('grid.broughtIn', { references: words.list(data.requests.map(({ reference }) => reference)) })}
          </Callout>
        )}
      </div>
    </>
  );
}
