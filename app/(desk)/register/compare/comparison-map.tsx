'use client';

import { useState, type ReactNode } from 'react';
import type { MapStation } from '@/app/_map/map-station';
import { StationMap } from '@/app/_map/station-map';
import { Link } from '@/app/_ui/link';
import { useWords } from '@/app/_ui/words';
import type { Outcome } from '@/lib/compliance/compare/compare-lists';

export interface MapLine extends MapStation {
  outcome: Outcome;
  /** The fields that differ, in words. */
  fields: string;
  entryId?: string;
}

export function ComparisonMap({ lines }: { lines: MapLine[] }): ReactNode {
  const { t } = useWords();
  const [selectedId, setSelectedId] = useState<string>();
  const selected = lines.find(({ station }) => station.id === selectedId);
  const name = selected?.station.name;
  return (
    <>
      <StationMap stations={lines} selectedId={selectedId} onSelect={setSelectedId} />
      <p className="text-sm" aria-live="polite">
        {selected ? (
          <>
            {selected.entryId ? <Link href={`/register/${selected.entryId}`}>{name}</Link> : name}
            {['', t(`compare.outcome.${selected.outcome}`)].concat(selected.fields || []).join(' · ')}
          </>
        ) : (
          t('compare.mapHint')
        )}
      </p>
    </>
  );
}
