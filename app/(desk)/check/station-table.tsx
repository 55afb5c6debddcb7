'use client';

import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { VerdictBadge } from '@/app/_stations/verdict-badge';
import { useWords } from '@/app/_ui/words';
import { describeQuantity } from '@/lib/wording/check';
import { groupOf, type CheckedStation, type Purpose } from './checked';
import { mayBeTicked } from './drafting';

const PAGE_SIZE = 100;

interface Props {
  stations: readonly CheckedStation[];
  selected: CheckedStation;
  onSelect: (id: string) => void;
  purpose: Purpose;
  ticked: ReadonlySet<string>;
  onTicked: (ticked: ReadonlySet<string>) => void;
}

/** Draws one page however long the file is, and turns to the page of a station that is selected elsewhere. */
export function StationTable({ stations, selected, onSelect, purpose, ticked, onTicked }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const [turned, setTurned] = useState<Pick<Props, 'stations' | 'selected'> & { start: number }>();
  const start =
    turned?.selected === selected && turned.stations === stations
      ? turned.start
      : Math.floor(stations.indexOf(selected) / PAGE_SIZE) * PAGE_SIZE;
  const end = Math.min(start + PAGE_SIZE, stations.length);
  const tickable = useMemo(
    () => stations.filter((entry) => mayBeTicked(entry, purpose)).map(({ station }) => station.id),
    [stations, purpose],
  );

  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const list = box.current!;
    const row = list.querySelector<HTMLElement>('[aria-current=true]');
    if (!row) {
      list.scrollTo({ top: 0 });
      return;
    }
    const top = row.offsetTop - list.scrollTop;
    if (top < 0 || top + row.offsetHeight > list.clientHeight)
      list.scrollTo({ top: row.offsetTop - list.clientHeight / 2 });
  }, [selected, start]);

  function tick(ids: string[], on: boolean): void {
    const next = new Set(ticked);
    for (const id of ids) next[on ? 'add' : 'delete'](id);
    onTicked(next);
  }

  return (
    <>
      <div ref={box} className="relative max-h-[33rem] overflow-auto print:max-h-none">
        <table
          className="data-table [&_:is(th,td)]:px-2 [&_:is(th,td)]:py-1.5 [&_:is(th,td)]:align-middle"
          aria-label={t('checkPage.table.title')}
        >
          <thead className="sticky top-0 bg-white shadow-[0_1px_var(--color-line)]">
            <tr>
              {tickable.length > 0 && (
                <td className="w-8">
                  <input
                    type="checkbox"
                    className="block"
                    aria-label={t('checkPage.table.tickAll')}
                    checked={tickable.every((id) => ticked.has(id))}
                    onChange={(event) => tick(tickable, event.target.checked)}
                  />
                </td>
              )}
              <th scope="col">{t('checkPage.table.station')}</th>
              <th scope="col" className="numeric max-sm:hidden">
                {t('checkPage.table.distance')}
              </th>
              <th scope="col">{t('checkPage.table.verdict')}</th>
            </tr>
          </thead>
          <tbody>
            {stations.slice(start, end).map((entry) => {
              const { id, name } = entry.station;
              const { result } = entry;
              return (
                <tr
                  key={id}
                  aria-current={entry === selected}
                  className="hover:bg-paper aria-[current=true]:bg-accent-soft"
                >
                  {tickable.length > 0 && (
                    <td>
                      {mayBeTicked(entry, purpose) && (
                        <input
                          type="checkbox"
                          className="block"
                          aria-label={t('checkPage.table.tick', { id })}
                          checked={ticked.has(id)}
                          onChange={(event) => tick([id], event.target.checked)}
                        />
                      )}
                    </td>
                  )}
                  <th scope="row">
                    <button
                      type="button"
                      className="min-h-6 w-full cursor-pointer text-left wrap-anywhere min-w-24"
                      onClick={() => onSelect(id)}
                    >
                      <span className="text-accent underline underline-offset-2 max-sm:block">{id}</span>{' '}
                      <span className="font-normal sm:ml-1">{name}</span>
                    </button>
                  </th>
                  <td className="numeric max-sm:hidden">{describeQuantity(result.distanceKm, 'km', words)}</td>
                  <td>
                    <VerdictBadge verdict={result.verdict} />
                    {groupOf(result) === 'eirp-alone' && (
                      <span className="text-muted block text-xs">{t('checkPage.table.eirpAlone')}</span>
                    )}
                    {result.warnings.some(({ code }) => code === 'crowds-waiting') && (
                      <span className="text-warn block text-xs">{t('checkPage.table.crowdsWaiting')}</span>
                    )}
                    {result.notCoveredBy && <span className="text-warn block text-xs">{t('limits.notCovered')}</span>}
                    {result.alreadyCoordinated && (
                      <span className="text-good block text-xs">{t('check.coordinated')}</span>
                    )}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      {stations.length > PAGE_SIZE && (
        <div className="flex flex-wrap items-center gap-2">
          <p className="hint grow">{t('ui.range', { from: start + 1, to: end, total: stations.length })}</p>
          <button
            type="button"
            className="button button-small"
            disabled={start === 0}
            onClick={() => setTurned({ stations, selected, start: start - PAGE_SIZE })}
          >
            {t('ui.previous')}
          </button>
          <button
            type="button"
            className="button button-small"
            disabled={end === stations.length}
            onClick={() => setTurned({ stations, selected, start: end })}
          >
            {t('ui.next')}
          </button>
        </div>
      )}
    </>
  );
}
