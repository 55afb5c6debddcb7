'use client';

import { Fragment, useDeferredValue, useMemo, useRef, useState, type ReactNode } from 'react';
import { PictureFigures } from '@/app/_stations/picture-figures';
import { Empty } from '@/app/_ui/empty';
import type { FormResult } from '@/app/_ui/form-result';
import { Section } from '@/app/_ui/section';
import { useWords } from '@/app/_ui/words';
import { fold } from '@/lib/i18n/text-order';
import { editionOfStamp } from '@/lib/arrangement/edition-stamp';
import type { Amendment } from '@/lib/compliance/amendment';
import { bearingOn } from '@/lib/compliance/bearing-on';
import type { Station } from '@/lib/compliance/station';
import { AdviceList } from './advice-list';
import { Amendments } from './amendments';
import {
  GROUPS,
  groupOf,
  type Checked,
  type CheckedStation,
  type Group,
  type KeptResult,
  type Purpose,
} from './checked';
import { Downloads } from './downloads';
import { DraftForm } from './draft-form';
import { recordOf, suggestedOf } from './drafting';
import { MissingFigures } from './missing-figures';
import { RowProblems } from './row-problems';
import { StationDetail } from './station-detail';
import { StationTable } from './station-table';
import { StudyMap } from './study-map';
import type { Subject } from './study/answers';
import { Summary } from './summary';
import { useAnswer } from './use-answer';

interface Props {
  checked: KeptResult;
  purpose: Purpose;
  /** Checks the file again with these changes. Without it the result is only shown. */
  onAmend?: (amendments: Amendment[]) => Promise<FormResult<KeptResult>>;
  children?: ReactNode;
}

/** Advice may move a station among others. Of a larger file only the present neighbours go along. */
const MOST_SENT_WHOLE = 2000;

const rank = ({ result }: CheckedStation): number => GROUPS.indexOf(groupOf(result));

function subjectOf(
  { station, result }: CheckedStation,
  { stations, serviceRadiusKm }: Checked,
  { incomingFrom }: Purpose,
): Subject {
  const others = stations
    .map((entry) => entry.station)
    .filter((other) => other !== station && other.party === station.party);
  const edition = editionOfStamp(result.edition);
  const neighbours = others.length > MOST_SENT_WHOLE ? others.filter(bearingOn([station], others, edition)) : others;
  return { station: recordOf(station), neighbours: neighbours.map(recordOf), serviceRadiusKm, incomingFrom };
}

/** Holds what the summary, the table, the map and the findings share: the filter, the selection and the ticks. */
export function FileResult({ checked, purpose, onAmend, children }: Props): ReactNode {
  const { t, time } = useWords();
  const [group, setGroup] = useState<Group>();
  const [search, setSearch] = useState('');
  const [selectedId, setSelectedId] = useState<string>();
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const suggested = useMemo(() => suggestedOf(checked.stations, purpose), [checked, purpose]);
  const detail = useRef<HTMLDivElement>(null);

  const sorted = useMemo(() => checked.stations.toSorted((a, b) => rank(a) - rank(b)), [checked]);
  const searchTexts = useMemo(() => sorted.map(({ station }) => fold(`${station.id} ${station.name ?? ''}`)), [sorted]);
  // Typing does not wait for the table and the map.
  const sought = fold(useDeferredValue(search).trim());
  const shown = useMemo(
    () =>
      sorted.filter(
        ({ result }, index) => (!group || groupOf(result) === group) && searchTexts[index]!.includes(sought),
      ),
    [sorted, searchTexts, group, sought],
  );
  const selected = shown.find(({ station }) => station.id === selectedId) ?? shown[0];
  const subject = useMemo(() => selected && subjectOf(selected, checked, purpose), [selected, checked, purpose]);
  const answer = useAnswer('pictures', subject);
  const pictures = answer.pending ? undefined : answer.data;

  async function apply(station: Station, by: Amendment['by'] = 'advice'): Promise<FormResult> {
    const { data, ...failure } = await onAmend!([
      ...checked.amendments,
      { by, before: selected!.station, after: station },
    ]);
    if (!data) return failure;
    const { id } = station;
    const wanted = suggestedOf(data.stations, purpose);
    // A station that no longer needs coordination loses its tick. None gains one by itself.
    setTicked((earlier) => new Set([...earlier].filter((each) => wanted.has(each) || !suggested.has(each))));
    setGroup(undefined);
    setSelectedId(id);
    detail.current?.focus({ preventScroll: true });
    return {};
  }

  function openFindings(id: string): void {
    setSelectedId(id);
    const top = detail.current?.getBoundingClientRect().top ?? 0;
    if (top > innerHeight * 0.75) scrollBy({ top: top - innerHeight * 0.55, behavior: 'smooth' });
  }

  return (
    <>
      <div className="card space-y-4">
        <Summary checked={checked} group={group} onGroup={setGroup} />
        <RowProblems kind="rejected" rows={checked.rejected} />
        <RowProblems kind="flagged" rows={checked.flagged} />
        <Amendments checked={checked} onAmend={onAmend} />
        {onAmend && <DraftForm checked={checked} ticked={ticked.size > 0 ? ticked : suggested} purpose={purpose} />}
        {ticked.size === 0 && suggested.size > 0 && (
          <p className="hint print:hidden">
            {t(`checkPage.draft.suggested.${purpose.incomingFrom ? 'incoming' : purpose.applies ? 'applies' : 'own'}`)}{' '}
            <button type="button" className="link-button" onClick={() => setTicked(suggested)}>
              {t('checkPage.draft.tickThese')}
            </button>
          </p>
        )}
        {sorted.length > 0 && <Downloads id={checked.id} />}
        <p className="hint wrap-anywhere">
          {t('keptChecks.provenance', {
            time: time(checked.checkedAt, purpose.ownParty),
            author: checked.author,
            source: checked.fileName || t('keptChecks.api'),
          })}
        </p>
        {children}
      </div>
      {sorted.length > 0 && (
        <div className="grid items-start gap-5 xl:grid-cols-[minmax(0,4fr)_minmax(0,3fr)]">
          <div className="min-w-0 space-y-5">
            <Section
              title={t('checkPage.table.title')}
              actions={
                <input
                  type="search"
                  className="input text-sm"
                  aria-label={t('checkPage.table.search')}
                  placeholder={t('checkPage.table.search')}
                  value={search}
                  onChange={(event) => setSearch(event.target.value)}
                />
              }
            >
              {selected ? (
                <StationTable
                  stations={shown}
                  selected={selected}
                  onSelect={openFindings}
                  purpose={purpose}
                  ticked={ticked}
                  onTicked={setTicked}
                />
              ) : (
                <Empty title={t('checkPage.table.noMatch')} />
              )}
            </Section>
            <div ref={detail} tabIndex={-1} className="outline-none">
              {selected && subject && (
                <StationDetail
                  {...selected}
                  advice={
                    onAmend && (
                      <Fragment key={selected.station.id}>
                        <MissingFigures
                          entry={selected}
                          subject={subject}
                          onApply={(station) => apply(station, 'typed')}
                        />
                        <AdviceList entry={selected} subject={subject} onApply={apply} />
                      </Fragment>
                    )
                  }
                >
                  {pictures && <PictureFigures result={selected.result} pictures={pictures} />}
                  {answer.faults && !answer.pending && <p className="hint">{answer.faults[0]?.message}</p>}
                </StationDetail>
              )}
            </div>
          </div>
          <div className="card min-w-0 space-y-2 xl:sticky xl:top-4">
            <StudyMap
              pictures={pictures}
              subject={subject}
              stations={shown}
              selectedId={selected?.station.id}
              onSelect={setSelectedId}
            />
          </div>
        </div>
      )}
    </>
  );
}
