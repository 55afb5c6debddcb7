'use client';

import { useEffect, useEffectEvent, useMemo, useRef, useState, type ReactNode } from 'react';
import { ChangeView } from '@/app/_stations/change-view';
import { Findings } from '@/app/_stations/findings';
import { PictureFigures } from '@/app/_stations/picture-figures';
import { StationFields } from '@/app/_stations/station-fields';
import { stationRecordOf } from '@/app/_stations/station-record';
import { VERDICT_TONES } from '@/app/_stations/tones';
import { positionProblems } from '@/app/_stations/typed-position';
import { Form, Submit } from '@/app/_ui/form';
import type { FormResult } from '@/app/_ui/form-result';
import { useWords } from '@/app/_ui/words';
import { describeVerdict, explainVerdict } from '@/lib/wording/check';
import type { Station } from '@/lib/compliance/station';
import { COLUMNS, toRecord, type StationRecord } from '@/lib/formats/columns';
import type { Point } from '@/lib/geo/point';
import { checkStationAction } from './actions';
import { AdviceList } from './advice-list';
import type { SourceProps } from './checked';
import { DraftForm } from './draft-form';
import { Headline } from './headline';
import { StudyMap } from './study-map';
import type { Subject } from './study/answers';
import { useAnswer } from './use-answer';

const DECIMALS = 5;

interface Props extends SourceProps {
  start?: StationRecord;
  /** The fields as they were left on an earlier visit. */
  typed?: Record<string, string>;
  onTyped?: (typed: Record<string, string>) => void;
}

/** One station, typed, placed or dragged. Its verdict follows every change; a submit only names faults aloud. */
export function StationCheck({ purpose, start, typed, onTyped }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const { incomingFrom, ownParty } = purpose;
  const fields = useRef<HTMLDivElement>(null);
  const [subject, setSubject] = useState<Subject | undefined>(start && { station: start });
  const [position, setPosition] = useState<Point>();
  const [asked, setAsked] = useState(false);
  const [refused, setRefused] = useState<Subject>();
  const { data, faults, pending } = useAnswer('verdict', subject);
  const entry = data?.checked.stations[0];
  const onMap = useMemo(() => {
    if (entry) return [pending ? { ...entry, station: { ...entry.station, ...position } } : entry];
    return position ? [{ station: { id: '', ...position } }] : [];
  }, [entry, pending, position]);

  const [misread] = positionProblems(subject?.station ?? {}, words);
  const input = (name: string): HTMLInputElement => fields.current!.querySelector(`[name=${name}]`)!;

  function read(takeFocus = false): void {
    const form = new FormData(input('id').form!);
    const station = stationRecordOf(form);
    onTyped?.(Object.fromEntries(COLUMNS.map((column) => [column, String(form.get(column) ?? '')])));
    const [latitudeDeg, longitudeDeg] = [Number(station.latitude), Number(station.longitude)];
    setPosition(
      Math.abs(latitudeDeg) <= 90 && Math.abs(longitudeDeg) <= 180 ? { latitudeDeg, longitudeDeg } : undefined,
    );
    setSubject({ station, incomingFrom });
    setAsked(takeFocus);
  }

  const resume = useEffectEvent(() => typed && read());
  useEffect(() => {
    queueMicrotask(resume);
  }, []);

  async function place(point: Point): Promise<void> {
    input('latitude').value = point.latitudeDeg.toFixed(DECIMALS);
    input('longitude').value = point.longitudeDeg.toFixed(DECIMALS);
    read();
    // The exact outlines are large, and only the map needs them.
    const party = (await import('@/lib/geo/territory')).partyAt(point);
    if (!party || incomingFrom || input('party').value === party) return;
    input('party').value = party;
    read();
  }

  async function apply(changed: Station): Promise<FormResult> {
    const [before, after] = [toRecord(entry!.station), toRecord(changed)];
    for (const column of COLUMNS)
      if (String(before[column]) !== String(after[column]))
        input(column).value = [after[column] ?? []].flat().join(' ');
    // The button goes with the failure, so the focus moves to the new verdict.
    read(true);
    return {};
  }

  function status(): string {
    if (pending) return t('pictures.live.checking');
    if (entry) return t('pictures.live.verdict', { verdict: describeVerdict(entry.result.verdict, words) });
    return faults ? t('pictures.live.waiting') : t('pictures.live.hint');
  }

  return (
    <div className="grid items-start gap-5 xl:grid-cols-[minmax(0,4fr)_minmax(0,3fr)]">
      <div className="min-w-0 space-y-5">
        <Form
          action={checkStationAction}
          onDone={() => read(true)}
          onFaults={() => setRefused(subject)}
          mended={entry !== undefined && subject !== refused}
          className="card space-y-4"
        >
          {incomingFrom && <input type="hidden" name="incomingFrom" value={incomingFrom} />}
          <div ref={fields} onChange={() => read()}>
            <StationFields
              defaults={typed ?? start ?? { id: 'A', party: incomingFrom ?? ownParty }}
              fixed={incomingFrom ? ['party'] : []}
            />
          </div>
          <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
            <Submit look={entry ? 'plain' : 'primary'}>{t('checkPage.station.check')}</Submit>
            <p role="status" aria-busy={pending} className="hint">
              {status()}
            </p>
          </div>
          {faults && <p className="hint">{misread ? words.problem(misread) : faults[0]?.message}</p>}
        </Form>
        {data && entry && subject && (
          <section aria-label={t('checkPage.findings')} aria-busy={pending} className="card space-y-4">
            <Headline
              tone={pending ? 'neutral' : VERDICT_TONES[entry.result.verdict]}
              title={describeVerdict(entry.result.verdict, words)}
              takesFocus={asked && !pending}
            >
              {explainVerdict(entry.result.verdict, words)}
            </Headline>
            {/* Nothing is drafted or applied from values that have since changed. */}
            <div inert={pending} className="space-y-4 empty:hidden">
              <AdviceList entry={entry} subject={data.subject} onApply={apply} />
              <DraftForm checked={data.checked} ticked={new Set([entry.station.id])} purpose={purpose} />
            </div>
            {data.change && <ChangeView change={data.change} />}
            <Findings result={entry.result} />
            <PictureFigures result={entry.result} pictures={data.pictures} />
          </section>
        )}
      </div>
      <div className="card min-w-0 space-y-2 xl:sticky xl:top-4">
        <p className="hint print:hidden">{t('checkPage.station.place')}</p>
        <StudyMap stations={onMap} onPlace={place} pictures={data?.pictures} subject={data?.subject} />
      </div>
    </div>
  );
}
