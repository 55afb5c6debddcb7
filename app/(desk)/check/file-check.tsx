'use client';

import { useRef, useState, type ReactNode } from 'react';
import { Progress } from '@/app/_import/progress';
import { StationFile, type StationFileHandle } from '@/app/_import/station-file';
import { CarriedMessage } from '@/app/_ui/carried-message';
import { Field, Select } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import type { FormResult } from '@/app/_ui/form-result';
import { useHydrated } from '@/app/_ui/use-hydrated';
import { useWords } from '@/app/_ui/words';
import { PARTIES } from '@/lib/arrangement/party';
import type { Station } from '@/lib/compliance/station';
import { withStation } from './change-station';
import type { CheckProgress } from './check-event';
import type { Checked, SourceProps } from './checked';
import { ColumnGuide } from './column-guide';
import { EXAMPLE_CSV, EXAMPLE_FILE_NAME } from './example';
import { fetchCheck, type CheckInput } from './fetch-check';
import { FileResult } from './file-result';

export function FileCheck({ purpose }: SourceProps): ReactNode {
  const words = useWords();
  const { t, problem } = words;
  const { incomingFrom } = purpose;
  const ready = useHydrated();
  const [shown, setShown] = useState<{ checked: Checked; input: CheckInput }>();
  const [radiusStated, setRadiusStated] = useState(false);
  const [stale, setStale] = useState(false);
  const [progress, setProgress] = useState<CheckProgress>();
  const running = useRef<AbortController>(null);
  const stationFile = useRef<StationFileHandle>(null);

  async function check(form: FormData): Promise<FormResult<Checked>> {
    const rows = form.get('file');
    if (!(rows instanceof File)) return { faults: [{ field: 'file', message: problem({ code: 'check-no-file' }) }] };
    const stated = Object.fromEntries(
      ['party', 'incomingFrom', 'serviceRadiusKm'].flatMap((name) =>
        form.get(name) ? [[name, String(form.get(name))]] : [],
      ),
    );
    const input = { rows, stated };
    const { signal } = (running.current = new AbortController());
    setShown(undefined);
    setStale(false);
    try {
      const answer = await fetchCheck(input, { signal, onProgress: setProgress, words });
      if (answer.data) setShown({ checked: answer.data, input });
      return answer;
    } catch (error) {
      if (signal.aborted) return {};
      throw error;
    } finally {
      setProgress(undefined);
    }
  }

  /** The whole file is checked again, since one station's change can alter its neighbours' findings. */
  async function change(station: Station): Promise<FormResult<Checked>> {
    const input = await withStation(shown!.input, station);
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    try {
      const answer = await fetchCheck(input, { signal, onProgress: () => undefined, words });
      if (answer.data) setShown({ checked: answer.data, input });
      return answer;
    } catch (error) {
      if (signal.aborted) return {};
      throw error;
    }
  }

  function tryExample(form: HTMLFormElement): void {
    stationFile.current?.open(new File([EXAMPLE_CSV], EXAMPLE_FILE_NAME));
    form.requestSubmit();
  }

  function noteChange(): void {
    running.current?.abort();
    setStale(true);
  }

  const current = stale ? undefined : shown;
  return (
    <>
      <Form action={check} className="card space-y-4 print:hidden">
        {incomingFrom && <CarriedMessage />}
        <StationFile
          ref={stationFile}
          name="file"
          partyField={incomingFrom ? 'incomingFrom' : 'party'}
          acceptOutsideTerritory={incomingFrom !== undefined}
          radiusStated={radiusStated}
          folded={current !== undefined}
          onChange={noteChange}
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
        <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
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
            onCancel={() => running.current?.abort()}
          />
        )}
        {shown && stale && <p className="hint">{t('import.checking.stale')}</p>}
      </Form>
      {current ? <FileResult {...current} purpose={purpose} onChange={change} /> : <ColumnGuide />}
    </>
  );
}
