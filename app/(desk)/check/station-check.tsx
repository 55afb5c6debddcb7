'use client';

import { useMemo, useRef, useState, type ReactNode } from 'react';
import { StationMap } from '@/app/_map/station-map';
import { Findings } from '@/app/_stations/findings';
import { StationFields } from '@/app/_stations/station-fields';
import { VERDICT_TONES } from '@/app/_stations/tones';
import { Callout } from '@/app/_ui/callout';
import { Form, Submit } from '@/app/_ui/form';
import { useWords } from '@/app/_ui/words';
import { describeVerdict, explainVerdict } from '@/lib/compliance/describe';
import type { Point } from '@/lib/geo/point';
import { checkStationAction } from './actions';
import type { Checked, SourceProps } from './checked';
import { DraftForm } from './draft-form';
import { Headline } from './headline';

const DECIMALS = 5;

/** One station, typed or placed on the map. */
export function StationCheck({ purpose }: SourceProps): ReactNode {
  const words = useWords();
  const { t } = words;
  const { incomingFrom, ownParty } = purpose;
  const fields = useRef<HTMLDivElement>(null);
  const [position, setPosition] = useState<Point>();
  const [checked, setChecked] = useState<Checked>();
  // Counts the edits, so that a verdict is shown only for the values that were checked.
  const [edits, setEdits] = useState(0);
  const [editsWhenChecked, setEditsWhenChecked] = useState(0);
  const entry = edits === editsWhenChecked ? checked?.stations[0] : undefined;
  const onMap = useMemo(
    () => (entry ? [entry] : position ? [{ station: { id: '', ...position } }] : []),
    [entry, position],
  );

  const input = (name: string): HTMLInputElement => fields.current!.querySelector(`[name=${name}]`)!;

  function noteEdit(): void {
    const [latitudeDeg = NaN, longitudeDeg = NaN] = ['latitude', 'longitude'].map((name) =>
      parseFloat(input(name).value.replace(',', '.')),
    );
    setPosition(
      Math.abs(latitudeDeg) <= 90 && Math.abs(longitudeDeg) <= 180 ? { latitudeDeg, longitudeDeg } : undefined,
    );
    setEdits((count) => count + 1);
  }

  async function place(point: Point): Promise<void> {
    input('latitude').value = point.latitudeDeg.toFixed(DECIMALS);
    input('longitude').value = point.longitudeDeg.toFixed(DECIMALS);
    noteEdit();
    // The exact outlines are large, and only a click on the map needs them.
    const party = (await import('@/lib/geo/territory')).partyAt(point);
    if (party && !incomingFrom) input('party').value = party;
  }

  function show(result?: Checked): void {
    setChecked(result);
    setEditsWhenChecked(edits);
  }

  return (
    <div className="grid items-start gap-5 xl:grid-cols-[minmax(0,4fr)_minmax(0,3fr)]">
      <div className="min-w-0 space-y-5">
        <Form action={checkStationAction} onDone={show} className="card space-y-4">
          {incomingFrom && <input type="hidden" name="incomingFrom" value={incomingFrom} />}
          <div ref={fields} onChange={noteEdit}>
            <StationFields
              defaults={{ id: 'A', party: incomingFrom ?? ownParty }}
              fixed={incomingFrom ? ['party'] : []}
            />
          </div>
          <Submit look={entry ? 'plain' : 'primary'}>{t('checkPage.station.check')}</Submit>
        </Form>
        {checked && !entry && <Callout tone="neutral">{t('checkPage.station.changed')}</Callout>}
        {checked && entry && (
          <section aria-label={t('checkPage.findings')} className="card space-y-4">
            <Headline tone={VERDICT_TONES[entry.result.verdict]} title={describeVerdict(entry.result.verdict, words)}>
              {explainVerdict(entry.result.verdict, words)}
            </Headline>
            <DraftForm checked={checked} ticked={new Set([entry.station.id])} purpose={purpose} />
            <Findings result={entry.result} />
          </section>
        )}
      </div>
      <div className="card space-y-2 xl:sticky xl:top-4">
        <p className="hint print:hidden">{t('checkPage.station.place')}</p>
        <StationMap stations={onMap} onPlace={place} />
      </div>
    </div>
  );
}
