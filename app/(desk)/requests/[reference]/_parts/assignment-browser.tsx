'use client';

import { useMemo, useState, type ReactNode } from 'react';
import { StationMap } from '@/app/_map/station-map';
import { VerdictBadge } from '@/app/_stations/verdict-badge';
import { Badge } from '@/app/_ui/badge';
import { DueDay } from '@/app/_ui/due-day';
import { Link } from '@/app/_ui/link';
import { Table } from '@/app/_ui/table';
import { useWords } from '@/app/_ui/words';
import type { Day } from '@/lib/arrangement/day';
import { describeCharacteristic } from '@/lib/wording/station';
import { describeDerivation } from '@/lib/procedures/request/describe';
import { StatusBadge } from '../../_parts/badges';
import { AssignmentDetail, type ShownAssignment } from './assignment-detail';

interface Props {
  assignments: ShownAssignment[];
  today: Day;
  children: ReactNode;
}

/** The table, tied to the map and to the detail of the chosen assignment. */
export function AssignmentBrowser({ assignments, today, children }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const [chosenId, setChosenId] = useState<string>();
  const chosen = assignments.find(({ id }) => id === chosenId) ?? assignments[0];
  const stations = useMemo(() => assignments.map(({ station, result }) => ({ station, result })), [assignments]);
  return (
    <>
      <Table
        label={t('request.assignments')}
        columns={[
          t('request.assignment'),
          t('requests.status'),
          t(assignments.every(({ editHref }) => editHref) ? 'request.edit' : 'requests.due'),
          t('request.emission'),
          t('request.article2'),
        ]}
      >
        <tbody>
          {assignments.map(({ id, station, status, disputed, dueOn, dueOnWhy, result, editHref }) => (
            <tr key={id} className={id === chosen?.id && assignments.length > 1 ? 'bg-accent-soft/50' : ''}>
              <th scope="row">
                <button
                  type="button"
                  aria-pressed={id === chosen?.id}
                  onClick={() => setChosenId(id)}
                  className="link-button"
                >
                  {id}
                </button>
                <span className="text-muted block text-xs font-normal">
                  {[station.name, station.operator].filter(Boolean).join(' · ')}
                </span>
              </th>
              <td>
                <StatusBadge status={status} /> {disputed && <Badge tone="bad">{t('request.disputed')}</Badge>}
              </td>
              <td>
                {dueOn && <DueDay day={dueOn} today={today} why={dueOnWhy && describeDerivation(words, dueOnWhy)} />}
                {editHref && (
                  <Link href={editHref} className="button button-small">
                    {t('request.editTitle', { id })}
                  </Link>
                )}
              </td>
              <td className="whitespace-nowrap">
                {describeCharacteristic(station, 'frequencyMhz', words)}
                <span className="text-muted block text-xs">
                  {describeCharacteristic(station, 'bandwidthMhz', words)} ·{' '}
                  {describeCharacteristic(station, 'eirpDbm', words)}
                </span>
              </td>
              <td>{result && <VerdictBadge verdict={result.verdict} />}</td>
            </tr>
          ))}
        </tbody>
      </Table>
      {children}
      <div className="border-line grid gap-5 border-t pt-4 xl:grid-cols-[3fr_2fr]">
        {chosen && <AssignmentDetail assignment={chosen} />}
        <div className="min-w-0">
          <StationMap stations={stations} selectedId={chosen?.id} onSelect={setChosenId} />
        </div>
      </div>
    </>
  );
}
