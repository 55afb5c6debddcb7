'use client';

import { useId, useState, type ReactNode } from 'react';
import { Field } from '@/app/_ui/fields';
import { useWords } from '@/app/_ui/words';
import { listRequestsAction } from './row-actions';
import { orUnreachable, type Setting } from './setting';
import type { ListedRequest } from './sheet';

interface Props {
  setting: Setting;
  references: string[];
  onAdd: (requests: ListedRequest[]) => void;
}

/** Offers the open requests. A settled one can be typed, since a letter may come late. */
export function AddRequest({ setting: { party, open }, references, onAdd }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const list = useId();
  const [typed, setTyped] = useState('');
  const [fault, setFault] = useState<string>();

  async function add(): Promise<void> {
    const { data, faults } = await orUnreachable(listRequestsAction(party, [typed.trim().toUpperCase()]), words);
    setFault(faults?.[0]?.message);
    if (!data) return;
    onAdd(data);
    setTyped('');
  }

  return (
    <div className="border-line flex flex-wrap items-end gap-2 border-t pt-4">
      <h2 className="min-w-0 flex-1 basis-64">
        {references.length > 0 ? t('grid.answersTo', { references: words.list(references) }) : t('grid.noRequest')}
      </h2>
      <Field
        name="request"
        list={list}
        autoComplete="off"
        label={t('grid.anotherRequest')}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          void add();
        }}
      />
      <datalist id={list}>
        {open
          .filter(({ reference }) => !references.includes(reference))
          .map(({ reference, title }) => (
            <option key={reference} value={reference} label={title} />
          ))}
      </datalist>
      <button type="button" className="button" disabled={!typed.trim()} onClick={add}>
        {t('grid.add')}
      </button>
      {fault && (
        <p role="alert" className="text-bad basis-full text-right text-sm font-medium">
          {fault}
        </p>
      )}
    </div>
  );
}
