'use client';

import type { ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';
import type { Outcome } from '@/lib/compliance/compare/compare-lists';
import { describeVerdict } from '@/lib/wording/check';
import { VERDICTS } from '@/lib/compliance/result';
import { INKS } from '@/lib/documents/pictures/pictures';
import type { MapStation } from './map-station';
import { COLOURS, OUTCOME_MARKS, PATTERN_PAINT, POINT_MARKS, STATION_MARKS, type Mark } from './marks';
import { SHADING_OPACITY, type Overlay } from './overlay';

const BORDER_MARK: Mark = { path: 'M-9 0H9', fill: 'none', stroke: COLOURS.border };
const STRIP_MARK: Mark = { path: 'M-9 0h4m3 0h4m3 0h4', fill: 'none', stroke: COLOURS.strip };
const DENSITY_MARK: Mark = { path: 'M-8 0a8 8 0 1 0 16 0a8 8 0 1 0-16 0', fill: '#14283f14', stroke: '#7d8896' };
const OVER_MARK: Mark = { path: 'M-9-2H9v4H-9Z', fill: INKS.paper, stroke: INKS.over };
const PATTERN_MARK: Mark = { path: 'M-9 0C12-16 12 16-9 0Z', ...PATTERN_PAINT };
const SHADING_ALPHA = Math.round(SHADING_OPACITY * 255).toString(16);

interface Props {
  stations: readonly MapStation[];
  selectedId?: string;
  overlay?: Overlay;
}

export function MarkIcon({ mark, className = 'size-4' }: { mark: Mark; className?: string }): ReactNode {
  return (
    <svg aria-hidden viewBox="-10 -10 20 20" className={`inline-block shrink-0 overflow-visible ${className}`}>
      <path d={mark.path} fill={mark.fill} stroke={mark.stroke} strokeWidth={2} />
    </svg>
  );
}

/** Names only what the map shows. */
export function Legend({ stations, selectedId, overlay: { pictures, shadings = [] } = {} }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const shown = new Set(stations.map(({ result, outcome }) => outcome ?? result?.verdict));
  const result = stations.find(({ station }) => station.id === selectedId)?.result;
  const entries: [shown: unknown, Mark, string][] = [
    ...VERDICTS.map((verdict): [boolean, Mark, string] => [
      shown.has(verdict),
      STATION_MARKS[verdict],
      describeVerdict(verdict, words),
    ]),
    ...(Object.entries(OUTCOME_MARKS) as [Outcome, Mark][]).map(([outcome, mark]): [boolean, Mark, string] => [
      shown.has(outcome),
      mark,
      t(`compare.outcome.${outcome}`),
    ]),
    [shown.has(undefined), STATION_MARKS.unchecked, t('map.unchecked')],
    [result, POINT_MARKS.nearest, t('map.nearest')],
    [result?.highestFieldPoint, POINT_MARKS.highest, t('map.highest')],
    [result?.densityCircle, DENSITY_MARK, t('map.density')],
    [result?.densityNeighbours?.named.length, POINT_MARKS.neighbour, t('keptChecks.neighbours.legend')],
    [pictures?.field?.stretches.length, OVER_MARK, t('pictures.map.overLegend')],
    [pictures?.lossesDb, PATTERN_MARK, t('pictures.map.patternLegend')],
    [true, BORDER_MARK, t('map.border')],
    [true, STRIP_MARK, t('map.strips')],
    ...shadings.map(({ colour, label }): [boolean, Mark, string] => [
      true,
      { path: 'M-9-9H9V9H-9Z', fill: colour + SHADING_ALPHA },
      label,
    ]),
  ];
  return (
    <ul aria-label={t('map.legend')} className="flex flex-wrap gap-x-4 gap-y-1 text-xs">
      {entries
        .filter(([isShown]) => isShown)
        .map(([, mark, label]) => (
          <li key={label} className="flex items-center gap-1.5">
            <MarkIcon mark={mark} />
            {label}
          </li>
        ))}
    </ul>
  );
}
