'use client';

import { useCallback, useEffect, useRef, useState, type ReactNode } from 'react';
import type { Choices } from '@/app/_import/preview';
import { Progress } from '@/app/_import/progress';
import { StationFile, type StationFileHandle } from '@/app/_import/station-file';
import { Callout } from '@/app/_ui/callout';
import { CarriedMessage } from '@/app/_ui/carried-message';
import { Field, Select } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import type { FormResult } from '@/app/_ui/form-result';
import { refill } from '@/app/_ui/refill';
import { useHydrated } from '@/app/_ui/use-hydrated';
import { useWords } from '@/app/_ui/words';
import { PARTIES } from '@/lib/arrangement/party';
import { LARGEST_FILE_MB } from '@/lib/formats/table/limits';
import type { SourceProps } from './checked';
import { ColumnGuide } from './column-guide';
import { EXAMPLE_CSV, EXAMPLE_FILE_NAME } from './example';
import { FileResult } from './file-result';
import { SaveForm } from './save-form';
import { useFileCheck } from './use-file-check';
import type { Kept } from './work/keeper';
import { useWork } from './work/use-work';

function statedIn(form: FormData): Record<string, string> {
  return Object.fromEntries(
    ['party', 'incomingFrom', 'serviceRadiusKm'].flatMap((name) =>
      form.get(name) ? [[name, String(form.get(name))]] : [],
    ),
  );
}

export function FileCheck({ purpose }: SourceProps): ReactNode {
  const { t, problem } = useWords();
  const { incomingFrom } = purpose;
  const ready = useHydrated();
  const { checkId, checked, progress, ...calls } = useFileCheck();
  const [radiusStated, setRadiusStated] = useState(false);
  const [stale, setStale] = useState(false);
  const [opened, setOpened] = useState<{ file?: File; choices: Choices }>();
  const [edits, setEdits] = useState(0);
  const [restored, setRestored] = useState<{ fault?: string }>();
  const stationFile = useRef<StationFileHandle>(null);
  const buttons = useRef<HTMLDivElement>(null);

  const { settled, keep, warning } = useWork('file', purpose, ({ work, file }) => {
    const form = buttons.current!.closest('form')!;
    // What the user has chosen meanwhile comes first.
    if (!file || !work.reading || form.querySelector<HTMLInputElement>('[type=file]')!.files?.length) return;
    const stated = new FormData();
    for (const [name, value] of Object.entries(work.reading.stated)) stated.set(name, value);
    refill(form, stated);
    stationFile.current!.open(file, work.reading.choices as Choices);
    setStale(work.stale ?? false);
    setRestored({});
    if (work.checkId)
      calls.recall(work.checkId).then(
        ({ faults }) => setRestored({ fault: faults?.[0]?.message }),
        () => setRestored({ fault: t('keptChecks.notRecalled') }),
      );
  });

  const inHand = useCallback((): Kept => {
    if (!opened?.file || opened.file.size > LARGEST_FILE_MB * 2 ** 20) return { work: {} };
    const { name, size, lastModified } = opened.file;
    const stated = statedIn(new FormData(buttons.current!.closest('form')!));
    const reading = { file: { name, size, lastModified }, choices: { ...opened.choices }, stated };
    return { work: { reading, checkId, stale }, file: opened.file };
  }, [opened, checkId, stale]);
  // The form's own fields are read from the page, so `edits` stands in for them.
  useEffect(() => {
    if (opened) keep(inHand());
  }, [opened, edits, inHand, keep]);

  async function check(form: FormData): Promise<FormResult<unknown>> {
    const rows = form.get('file');
    if (!(rows instanceof File)) return { faults: [{ field: 'file', message: problem({ code: 'check-no-file' }) }] };
    const answer = await calls.check(rows, statedIn(form));
    if (answer.data) setStale(false);
    return answer;
  }

  function tryExample(form: HTMLFormElement): void {
    stationFile.current?.open(new File([EXAMPLE_CSV], EXAMPLE_FILE_NAME));
    form.requestSubmit();
  }

  function noteChange(): void {
    calls.cancel();
    setStale(true);
    setEdits((count) => count + 1);
  }

  const current = stale || progress ? undefined : checked;
  return (
    <>
      <Form action={check} className="card space-y-4 print:hidden">
        {incomingFrom && settled && <CarriedMessage fills={restored ? 'none' : 'letter'} />}
        <StationFile
          ref={stationFile}
          name="file"
          partyField={incomingFrom ? 'incomingFrom' : 'party'}
          acceptOutsideTerritory={incomingFrom !== undefined}
          radiusStated={radiusStated}
          folded={current !== undefined}
          onChange={noteChange}
          onReading={setOpened}
        >
          {incomingFrom ? (
            <input type="hidden" name="incomingFrom" value={incomingFrom} />
          ) : (
            <Select
              name="party"
              optional
              label={t('station.party')}
              hint={t('checkPage.file.partyHint')}
              onChange={noteChange}
              choices={[
                { value: '', label: t('checkPage.file.asInFile') },
                ...PARTIES.map((value) => ({ value, label: t(`party.${value}`) })),
              ]}
            />
          )}
          <Field
            name="serviceRadiusKm"
            inputMode="decimal"
            optional
            label={t('station.service_radius_km')}
            hint={t('checkPage.file.radiusHint')}
            onChange={(event) => {
              setRadiusStated(event.target.value.trim() !== '');
              noteChange();
            }}
          />
        </StationFile>
        <div ref={buttons} className="flex flex-wrap items-center gap-x-3 gap-y-2">
          <Submit look={current ? 'plain' : 'primary'}>{t('checkPage.file.check')}</Submit>
          {!incomingFrom && (
            <button
              type="button"
              className="button"
              disabled={!ready || progress !== undefined}
              onClick={(event) => tryExample(event.currentTarget.form!)}
            >
              {t('checkPage.file.try')}
            </button>
          )}
          <a href="/check/example.csv" download className="py-1 text-sm">
            {t('checkPage.file.download')}
          </a>
        </div>
        {progress && (
          <Progress
            label={t(`import.checking.${progress.stage}`, { done: progress.done, total: progress.total })}
            share={progress.done > 0 ? progress.done / progress.total : undefined}
            cancelLabel={t('import.checking.cancel')}
            onCancel={calls.cancel}
          />
        )}
        {checkId && stale && !progress && <p className="hint">{t('import.checking.stale')}</p>}
        {restored?.fault && !checked && <Callout tone="warn">{restored.fault}</Callout>}
        {warning}
      </Form>
      {current ? (
        <FileResult checked={current} purpose={purpose} onAmend={calls.amend}>
          <SaveForm key={current.id} inHand={inHand} />
        </FileResult>
      ) : (
        <ColumnGuide />
      )}
    </>
  );
}
