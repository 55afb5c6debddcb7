'use client';

import { useState, useTransition, type DragEvent, type ReactNode } from 'react';
import { Field } from '@/app/_ui/fields';
import { Link } from '@/app/_ui/link';
import { useHydrated } from '@/app/_ui/use-hydrated';
import { useWords } from '@/app/_ui/words';
import { BYTES_PER_MB } from '@/lib/server/files/limits';
import { takeInAction, type TakenIn } from './actions';

type Result = { name: string } & (TakenIn | { fault: string });

export function DropZone({ limitMb }: { limitMb: number }): ReactNode {
  const { t, problem } = useWords();
  const ready = useHydrated();
  const [dragging, setDragging] = useState(false);
  const [results, setResults] = useState<Result[]>([]);
  const [pending, startTransition] = useTransition();

  async function send(file: File): Promise<Result> {
    const { name } = file;
    if (file.size > limitMb * BYTES_PER_MB)
      return { name, fault: problem({ code: 'inbox-too-large', values: { limitMb } }) };
    const form = new FormData();
    form.set('file', file);
    const answer = await takeInAction(form).catch(() => undefined);
    return answer?.data
      ? { name, ...answer.data }
      : { name, fault: answer?.faults?.[0]?.message ?? t('ui.unreachable') };
  }

  function take(files: File[]): void {
    startTransition(async () => {
      for (const file of files) {
        const result = await send(file);
        setResults((earlier) => [...earlier, result]);
      }
    });
  }

  function drag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setDragging(event.type === 'dragover');
    if (event.type === 'drop') take([...event.dataTransfer.files]);
  }

  return (
    <div
      className={`space-y-2 rounded-lg border-2 border-dashed p-4 print:hidden ${dragging ? 'border-accent bg-accent-soft' : 'border-line bg-white'}`}
      onDragOver={drag}
      onDragLeave={drag}
      onDrop={drag}
    >
      <Field
        name="messages"
        type="file"
        multiple
        accept=".eml,.msg"
        disabled={!ready}
        className="max-w-xl"
        label={t('inboxPage.drop.label')}
        hint={t('inboxPage.drop.hint', { limitMb })}
        onChange={({ target }) => {
          take([...(target.files ?? [])]);
          target.value = '';
        }}
      />
      <div role="status" className="space-y-1 text-sm wrap-anywhere">
        {results.map((result, index) =>
          'fault' in result ? (
            <p key={index} className="text-bad font-medium">
              {t('ui.fault', { label: result.name, message: result.fault })}
            </p>
          ) : (
            <p key={index}>
              <Link href={`/inbox/${result.id}`} className="mr-1 inline-block py-0.5">
                {result.name}
              </Link>{' '}
              {t(`inboxPage.drop.${result.outcome}`)}
            </p>
          ),
        )}
        {pending && <p>{t('grid.working')}</p>}
      </div>
    </div>
  );
}
