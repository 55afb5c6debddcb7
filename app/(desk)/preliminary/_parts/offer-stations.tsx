'use client';

import { useMemo, useState, type ReactNode } from 'react';
import { StationMap } from '@/app/_map/station-map';
import { Characteristics } from '@/app/_stations/characteristics';
import { Findings } from '@/app/_stations/findings';
import { VerdictBadge } from '@/app/_stations/verdict-badge';
import { Table } from '@/app/_ui/table';
import { useWords } from '@/app/_ui/words';
import { describeQuantity } from '@/lib/wording/check';
import type { StationResult } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';

/** One version's stations with their verdicts, on the map, and the chosen one in full. */
export function OfferStations({ stations, results }: { stations: Station[]; results: StationResult[] }): ReactNode {
  const words = useWords();
  const { t } = words;
  const rows = useMemo(
    () => stations.map((station, index) => ({ station, result: results[index] })),
    [stations, results],
  );
  const [chosenId, choose] = useState<string>();
  const chosen = rows.find(({ station }) => station.id === chosenId) ?? rows[0];
  return (
    <div className="grid items-start gap-5 xl:grid-cols-[3fr_2fr]">
      <div className="min-w-0 space-y-4">
        <div className="max-h-80 overflow-y-auto print:max-h-none">
          <Table
            label={t('preliminary.stations')}
            columns={[t('preliminary.station'), t('preliminary.distance'), t('preliminary.check')]}
          >
            <tbody>
              {rows.map(({ station, result }) => (
                <tr key={station.id} className={station === chosen?.station ? 'bg-accent-soft' : ''}>
                  <th scope="row">
                    <button
                      type="button"
                      aria-pressed={station === chosen?.station}
                      className="text-accent min-h-6 min-w-6 cursor-pointer text-left underline"
                      onClick={() => choose(station.id)}
                    >
                      {station.name ? t('letter.named', { id: station.id, name: station.name }) : station.id}
                    </button>
                  </th>
                  <td className="whitespace-nowrap">{result && describeQuantity(result.distanceKm, 'km', words)}</td>
                  <td>{result && <VerdictBadge verdict={result.verdict} />}</td>
                </tr>
              ))}
            </tbody>
          </Table>
        </div>
        {chosen && <Characteristics station={chosen.station} />}
        {chosen?.result && <Findings result={chosen.result} />}
      </div>
      <StationMap stations={rows} selectedId={chosen?.station.id} onSelect={choose} />
    </div>
  );
}
