'use client';

import { useRef, useState, useTransition, type MouseEvent, type ReactNode } from 'react';
import { typedStations } from '@/app/_stations/station-record';
import { Callout } from '@/app/_ui/callout';
import type { FormAction, FormResult } from '@/app/_ui/form-result';
import { useWords } from '@/app/_ui/words';
import type { StationRecord } from '@/lib/formats/columns';
import { ChangedStations } from './changed-stations';
import { StudyFields } from './study-fields';

export interface Drafted {
  calculations: string;
  counterProposal: string;
  stations: StationRecord[];
  /** For each assignment, its outcome and every change that would do, in words. */
  summary: { id: string; outcome: string; changes: string[] }[];
}

interface Props {
  draft: FormAction<Drafted>;
  stations: StationRecord[];
  /** The fields that a draft fills. */
  children: ReactNode;
}

/** Works out the calculations and the changes of proposals, and puts them into the act's own fields. */
export function Drafter({ draft, stations, children }: Props): ReactNode {
  const { t, list } = useWords();
  const [answer, setAnswer] = useState<FormResult<Drafted>>({});
  const [used, setUsed] = useState({
    count: 0,
    calculations: '',
    counterProposal: '',
    stations: [] as StationRecord[],
  });
  const [keptIds, setKeptIds] = useState<string[]>([]);
  const editedIds = useRef(new Set<string>());
  const [pending, startTransition] = useTransition();

  function run({ currentTarget: { form } }: MouseEvent<HTMLButtonElement>): void {
    if (!form || pending) return;
    const data = new FormData(form);
    data.delete('attachments');
    startTransition(async () => {
      const result = await draft(data).catch((): FormResult<Drafted> => ({
        faults: [{ message: t('ui.unreachable') }],
      }));
      setAnswer(result);
      if (!result.data) return;
      for (const name of ['calculations', 'counterProposal'] as const) {
        const field = form.elements.namedItem(name);
        if (!(field instanceof HTMLTextAreaElement)) continue;
        // An earlier draft is replaced only while it is untouched. The officer's own words are kept.
        const own = used[name] ? field.value.replace(used[name], '') : field.value;
        field.value = [own.trim(), result.data[name]].filter(Boolean).join('\n\n');
      }
      const kept = typedStations(new FormData(form)).filter(({ id }) => editedIds.current.has(String(id)));
      const drafted = result.data.stations.filter(({ id }) => !kept.some((station) => station.id === id));
      setKeptIds(kept.map(({ id }) => String(id)));
      setUsed({ ...result.data, stations: [...kept, ...drafted], count: used.count + 1 });
    });
  }

  return (
    <>
      <fieldset className="border-line bg-paper min-w-0 space-y-3 rounded-md border p-3">
        <legend className="px-1 text-sm font-semibold">{t('study.title')}</legend>
        <StudyFields />
        <button type="button" className="button" aria-disabled={pending} onClick={run}>
          {t(pending ? 'study.working' : 'study.run')}
        </button>
        <div role="status" className="space-y-2">
          {answer.faults?.map(({ message }) => (
            <Callout key={message} tone="bad" title={message} />
          ))}
          {answer.data && (
            <Callout tone="info" title={t('study.done')}>
              {answer.data.summary.map(({ id, outcome, changes }) => (
                <div key={id}>
                  <p className="font-medium">{outcome}</p>
                  <ul className="list-disc pl-5">
                    {changes.map((change) => (
                      <li key={change}>{change}</li>
                    ))}
                  </ul>
                </div>
              ))}
            </Callout>
          )}
          {keptIds.length > 0 && <Callout tone="warn" title={t('study.kept', { ids: list(keptIds) })} />}
        </div>
      </fieldset>
      {children}
      <ChangedStations
        key={used.count}
        stations={stations}
        changed={used.count > 0 ? used.stations : undefined}
        onEdit={(id) => editedIds.current.add(id)}
      />
    </>
  );
}
