'use client';

import { useState, type ReactNode } from 'react';
import type { MapStation } from '@/app/_map/map-station';
import { StationMap } from '@/app/_map/station-map';
import { Link } from '@/app/_ui/link';
import { useWords } from '@/app/_ui/words';

export interface MapEntry extends MapStation {
  entryId: string;
}

/** Each station's id must be unique on the map. */
export function EntryMap({ entries }: { entries: MapEntry[] }): ReactNode {
  const { t } = useWords();
  const [selectedId, setSelectedId] = useState<string>();
  const selected = entries.find(({ station }) => station.id === selectedId);
  return (
    <>
      <StationMap stations={entries} selectedId={selectedId} onSelect={setSelectedId} />
      <p className="hint" aria-live="polite">
        {selected ? (
          <Link href={`/register/${selected.entryId}`}>{t('register.open', { id: selected.station.id })}</Link>
        ) : (
          t('register.mapHint')
        )}
      </p>
    </>
  );
}
