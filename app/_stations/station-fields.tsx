'use client';

import { useState, type ReactNode } from 'react';
import { Field, Select } from '@/app/_ui/fields';
import { useWords } from '@/app/_ui/words';
import { PARTIES } from '@/lib/arrangement/party';
import { STATION_KINDS } from '@/lib/compliance/station';
import type { Column, StationRecord } from '@/lib/formats/columns';
import { PatternField } from './pattern-field';
import { PositionTools } from './position-tools';
import { appliesTo } from './station-record';

interface Props {
  /** Put before each column's name, where a form holds several stations. */
  prefix?: string;
  defaults?: StationRecord;
  /** Columns that may not change. They are still submitted, with their default. */
  fixed?: readonly Column[];
}

const GRID = 'grid grid-cols-2 items-start gap-3 @xl:grid-cols-4';
const FURTHER = [
  'effective_height_m',
  'front_to_back_db',
  'tilt_deg',
  'pattern',
  'operator',
  'in_use_on',
  'replaces',
] as const;

/** One station's fields, named as the columns of a file. `stationRecordOf` reads them back. */
export function StationFields({ prefix = '', defaults = {}, fixed = [] }: Props): ReactNode {
  const { t } = useWords();
  const initial = (column: Column): string => [defaults[column] ?? []].flat().join(' ');
  const [kind, setKind] = useState(initial('kind') || 'base');

  function field(column: Column, label = t(`station.${column}`), hint?: string): ReactNode {
    if (fixed.includes(column)) return null;
    if (column === 'pattern')
      return <PatternField key={column} name={prefix + column} defaultValue={initial(column)} />;
    return (
      <Field
        key={column}
        name={prefix + column}
        label={label}
        hint={hint}
        className={appliesTo(kind, column) ? undefined : 'hidden'}
        defaultValue={initial(column)}
        type={column === 'in_use_on' ? 'date' : 'text'}
        spellCheck={false}
        autoComplete="off"
      />
    );
  }

  return (
    <div className="@container space-y-3">
      {fixed.map((column) => (
        <input key={column} type="hidden" name={prefix + column} value={initial(column)} />
      ))}
      <div className={GRID}>
        {field('id')}
        {field('name')}
        {!fixed.includes('party') && (
          <Select
            name={`${prefix}party`}
            label={t('station.party')}
            defaultValue={initial('party')}
            choices={PARTIES.map((value) => ({ value, label: t(`party.${value}`) }))}
          />
        )}
        {!fixed.includes('kind') && (
          <Select
            name={`${prefix}kind`}
            label={t('station.kind')}
            value={kind}
            onChange={(event) => setKind(event.target.value)}
            choices={STATION_KINDS.map((value) => ({ value, label: t(`check.kind.${value}`) }))}
          />
        )}
        {field('latitude', undefined, t('station.positionHint'))}
        {field('longitude')}
        {field('frequency_mhz')}
        {field('bandwidth_mhz')}
        {field('eirp_dbm')}
        {field('antenna_height_m', kind === 'airborne' ? t('station.flightHeight') : undefined)}
        {field('azimuth_deg', undefined, t('station.azimuthHint'))}
        {field('beamwidth_deg')}
        {field('service_radius_km')}
        {field('serving_station', undefined, t('station.servingHint'))}
      </div>
      {!fixed.includes('latitude') && <PositionTools prefix={prefix} />}
      <details open={FURTHER.some((column) => initial(column) && !fixed.includes(column)) || undefined}>
        <summary className="text-sm">{t('station.further')}</summary>
        <div className={`mt-2 ${GRID}`}>{FURTHER.map((column) => field(column))}</div>
      </details>
    </div>
  );
}
