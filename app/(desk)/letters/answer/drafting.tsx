'use client';

import { useEffect, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import { StudyFields } from '@/app/(desk)/requests/[reference]/act/study-fields';
import { groupsOf } from '@/app/(desk)/requests/_parts/name-assignments';
import { Callout } from '@/app/_ui/callout';
import { Checkbox } from '@/app/_ui/fields';
import { useWords } from '@/app/_ui/words';
import { changeRows, withDraft } from './fill';
import { draftRowsAction } from './row-actions';
import { orUnreachable } from './setting';
import type { ChangeSheet, Row } from './sheet';

/** Each is searched for changes, so a call takes only so many. */
const SLICE = 25;

interface Progress {
  done: number;
  total: number;
  isRunning?: boolean;
  fault?: string;
}

/** "Calculate and draft" for the selected rows, however many. What is done stays if it is stopped or fails. */
export function Drafting({ rows, changeSheet }: { rows: Row[]; changeSheet: ChangeSheet }): ReactNode {
  const words = useWords();
  const { t } = words;
  const [progress, setProgress] = useState<Progress>();
  const isStopped = useRef(false);
  const stop = (): void => void (isStopped.current = true);
  useEffect(() => {
    return () => {
      isStopped.current = true;
    };
  }, []);

  async function run({ currentTarget: { form } }: MouseEvent<HTMLButtonElement>): Promise<void> {
    if (!form) return;
    const given = new FormData(form);
    const total = rows.length;
    let done = 0;
    isStopped.current = false;
    for (const group of groupsOf(rows, ({ reference }) => reference))
      for (let start = 0; start < group.length && !isStopped.current; start += SLICE) {
        setProgress({ done, total, isRunning: true });
        given.delete('assignments');
        for (const { id } of group.slice(start, start + SLICE)) given.append('assignments', id);
        const { data, faults } = await orUnreachable(draftRowsAction(group[0].reference, given), words);
        if (!data) return setProgress({ done, total, fault: faults?.map(({ message }) => message).join(' ') });
        const keys = Object.keys(data);
        changeSheet((sheet) => changeRows(sheet, keys, (answer, key) => withDraft(answer, data[key]!)));
        done += keys.length;
      }
    setProgress({ done, total });
  }

  return (
    <details className="border-line bg-paper rounded-md border px-3 py-2">
      <summary className="text-sm font-semibold">{t('study.title')}</summary>
      <div className="space-y-3 pt-2">
        <StudyFields />
        <Checkbox name="agreesIfMet" label={t('grid.agreesIfMet')} hint={t('grid.draftHint')} />
        {progress?.isRunning ? (
          <p className="flex items-center gap-3">
            <progress
              className="progress w-48"
              aria-label={t('study.working')}
              value={progress.done}
              max={progress.total}
            />
            <button type="button" className="button" onClick={stop}>
              {t('grid.stop')}
            </button>
          </p>
        ) : (
          <button type="button" className="button" disabled={rows.length === 0} onClick={run}>
            {t('study.run')}
          </button>
        )}
        <div role="status" className="space-y-2 text-sm">
          {rows.length === 0 && <p>{t('grid.selectFirst')}</p>}
          {progress && <p>{t('grid.drafted', { done: progress.done, total: progress.total })}</p>}
          {progress?.fault && <Callout tone="bad" title={progress.fault} />}
        </div>
      </div>
    </details>
  );
}
