'use client';

import { useState, type ReactNode } from 'react';
import { StationMap } from '@/app/_map/station-map';
import { Characteristics } from '@/app/_stations/characteristics';
import { Findings } from '@/app/_stations/findings';
import { VerdictBadge } from '@/app/_stations/verdict-badge';
import { Badge } from '@/app/_ui/badge';
import { Link } from '@/app/_ui/link';
import { Table } from '@/app/_ui/table';
import type { Tone } from '@/app/_ui/tone';
import { useWords } from '@/app/_ui/words';
import type { Day } from '@/lib/arrangement/day';
import type { AppliedStation, ApplicationState } from '@/lib/server/cases/applications/read';
import { Progress } from '../progress';
import { DecisionFields } from './decision-fields';
import { Remarks } from './remarks';

const TONES: Record<ApplicationState, Tone> = {
  submitted: 'warn',
  cleared: 'good',
  returned: 'bad',
  requested: 'info',
  withdrawn: 'neutral',
};

interface Props {
  stations: AppliedStation[];
  today: Day;
  decides: boolean;
  opensRequests: boolean;
  /** Stands between the table and the chosen station's findings. */
  children: ReactNode;
}

export function AppliedStations({ stations, today, decides, opensRequests, children }: Props): ReactNode {
  const { t } = useWords();
  const [chosenId, setChosenId] = useState<string>();
  const [forAll, setForAll] = useState({ usual: false });
  const chosen = stations.find(({ station }) => station.id === chosenId) ?? stations[0];
  return (
    <>
      <div className="card space-y-4">
        {decides && stations.some(({ state }) => state === 'submitted') && (
          <p className="flex flex-wrap gap-2">
            {[true, false].map((usual) => (
              <button
                key={String(usual)}
                type="button"
                className="button button-small"
                onClick={() => setForAll({ usual })}
              >
                {t(usual ? 'ticks.likely' : 'ticks.none')}
              </button>
            ))}
          </p>
        )}
        <Table
          label={t('checkPage.table.title')}
          columns={[t('checkPage.table.station'), t('request.article2'), t('application.decision.title')]}
        >
          <tbody>
            {stations.map(({ station: { id, name }, state, result, request, progress }, index) => (
              <tr key={id} className={id === chosen?.station.id && stations.length > 1 ? 'bg-accent-soft/50' : ''}>
                <th scope="row">
                  <button
                    type="button"
                    aria-pressed={id === chosen?.station.id}
                    onClick={() => setChosenId(id)}
                    className="link-button"
                  >
                    {id}
                  </button>
                  <span className="text-muted block text-xs font-normal">{name}</span>
                </th>
                <td>{result && <VerdictBadge verdict={result.verdict} />}</td>
                <td className="space-y-1">
                  {decides && state === 'submitted' && result ? (
                    <DecisionFields result={result} forAll={forAll} />
                  ) : (
                    <p>
                      <Badge tone={TONES[state]}>{t(`application.state.${state}`)}</Badge>{' '}
                      {request && (opensRequests ? <Link href={`/requests/${request}`}>{request}</Link> : request)}
                    </p>
                  )}
                  <Remarks applied={stations[index]!} />
                  {progress && <Progress assignment={progress} today={today} />}
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
        {children}
      </div>
      {chosen && (
        <div className="card grid gap-5 xl:grid-cols-[3fr_2fr]">
          <div className="min-w-0 space-y-3">
            <h2>{[chosen.station.id, chosen.station.name].filter(Boolean).join(' · ')}</h2>
            <Characteristics station={chosen.progress?.station ?? chosen.station} />
            {chosen.result && <Findings result={chosen.result} />}
          </div>
          <div className="min-w-0">
            <StationMap stations={stations} selectedId={chosen.station.id} onSelect={setChosenId} />
          </div>
        </div>
      )}
    </>
  );
}
