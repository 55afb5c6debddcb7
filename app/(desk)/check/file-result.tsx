'use client';

import { useMemo, useRef, useState, type ReactNode } from 'react';
import { StationMap } from '@/app/_map/station-map';
import { Empty } from '@/app/_ui/empty';
import { Section } from '@/app/_ui/section';
import { useWords } from '@/app/_ui/words';
import { GROUPS, groupOf, type Checked, type CheckedStation, type Group, type Purpose } from './checked';
import { Downloads } from './downloads';
import { DraftForm } from './draft-form';
import { tickedAtFirst } from './drafting';
import type { CheckInput } from './fetch-check';
import { RowProblems } from './row-problems';
import { StationDetail } from './station-detail';
import { StationTable } from './station-table';
import { Summary } from './summary';

interface Props {
  checked: Checked;
  input: CheckInput;
  purpose: Purpose;
}

const rank = ({ result }: CheckedStation): number => GROUPS.indexOf(groupOf(result));

/** Holds what the summary, the table, the map and the findings share: the filter, the selection and the ticks. */
export function FileResult({ checked, input, purpose }: Props): ReactNode {
  const { t } = useWords();
  const [group, setGroup] = useState<Group>();
  const [search, setSearch] = useState('');
  const [selectedId, setSelectedId] = useState<string>();
  const [ticked, setTicked] = useState<ReadonlySet<string>>(() => tickedAtFirst(checked.stations, purpose));
  const detail = useRef<HTMLDivElement>(null);

  const sorted = useMemo(() => checked.stations.toSorted((a, b) => rank(a) - rank(b)), [checked]);
  const shown = useMemo(() => {
    const sought = search.trim().toLowerCase();
    return sorted.filter(
      ({ station, result }) =>
        (!group || groupOf(result) === group) && `${station.id} ${station.name ?? ''}`.toLowerCase().includes(sought),
    );
  }, [sorted, group, search]);
  const selected = shown.find(({ station }) => station.id === selectedId) ?? shown[0];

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
        <DraftForm checked={checked} ticked={ticked} purpose={purpose} />
        {sorted.length > 0 && <Downloads input={input} />}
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
            <div ref={detail}>{selected && <StationDetail {...selected} />}</div>
          </div>
          <div className="card xl:sticky xl:top-4">
            <StationMap stations={shown} selectedId={selected?.station.id} onSelect={setSelectedId} />
          </div>
        </div>
      )}
    </>
  );
}
