import {
  characteristicHeading,
  characteristicValue,
  describeCharacteristic,
  describeComparison,
} from '@/lib/wording/station';
import { differences, type Characteristic } from '@/lib/compliance/differences';
import type { Station } from '@/lib/compliance/station';
import { MARK, type Annex, type Block, type Cell, type Table } from '@/lib/documents/pdf/document';
import type { LetterKey, Occasion } from './occasion';

export type Wording = Pick<Occasion, 't' | 'words'>;

const SITE: Characteristic[] = [
  'name',
  'operator',
  'kind',
  'latitudeDeg',
  'longitudeDeg',
  'servingStation',
  'inUseOn',
  'replaces',
];
/** Printed even where no station has them, so that the reader sees the gap. */
const ESSENTIAL: Characteristic[] = ['frequencyMhz', 'bandwidthMhz', 'eirpDbm', 'antennaHeightM'];
const EMISSION: Characteristic[] = [
  ...ESSENTIAL,
  'effectiveHeightM',
  'azimuthDeg',
  'beamwidthDeg',
  'frontToBackDb',
  'tiltDeg',
  'pattern',
  'serviceRadiusKm',
];
const NOT_GIVEN = '–';

/** Every characteristic of these stations, unrounded. */
export function characteristicsAnnex(occasion: Wording, title: LetterKey, stations: Station[]): Annex {
  const { t, words } = occasion;
  const byAzimuth = stations.filter(({ effectiveHeightM }) => Array.isArray(effectiveHeightM));
  const blocks: Block[] = [
    { type: 'paragraph', style: 'small', text: t('annex.key') },
    { type: 'heading', text: t('annex.sites') },
    stationTable(occasion, stations, SITE),
    { type: 'heading', text: t('annex.emissions') },
    stationTable(occasion, stations, EMISSION),
  ];
  if (byAzimuth.length > 0) {
    blocks.push(
      { type: 'heading', text: t('annex.heights') },
      {
        type: 'table',
        columns: [{ heading: t('assignment') }, { heading: words.t('characteristic.label.effectiveHeightM') }],
        rows: byAzimuth.map((station) => [station.id, describeCharacteristic(station, 'effectiveHeightM', words)]),
      },
    );
  }
  return { title: t(title), landscape: true, blocks };
}

/** The stations that have exactly the characteristics now asked for, or agreed. */
export function currentCharacteristics(occasion: Occasion, title: LetterKey): Annex {
  return characteristicsAnnex(
    occasion,
    title,
    occasion.concerned.map(({ station }) => station),
  );
}

function stationTable({ t, words }: Wording, stations: Station[], candidates: Characteristic[]): Table {
  const keys = candidates.filter(
    (key) => ESSENTIAL.includes(key) || stations.some((station) => station[key] !== undefined),
  );
  const isFigure = (key: Characteristic): boolean =>
    ESSENTIAL.includes(key) ||
    stations.some((station) => typeof station[key] === 'number' || Array.isArray(station[key]));
  const cell = (station: Station, key: Characteristic): string =>
    Array.isArray(station[key]) ? t('annex.seeHeights') : (characteristicValue(station, key, words) ?? NOT_GIVEN);
  return {
    type: 'table',
    columns: [
      { heading: t('assignment') },
      ...keys.map((key) => ({
        heading: characteristicHeading(key, words),
        align: isFigure(key) ? ('right' as const) : undefined,
      })),
    ],
    rows: stations.map((station) => [station.id, ...keys.map((key) => cell(station, key))]),
  };
}

/** Each station that changes, whole, beside its earlier version. None where nothing changes. */
export function changesAnnexes(
  occasion: Wording,
  pairs: [earlier: Station, later: Station][],
  later: LetterKey,
): Annex[] {
  const { t, words } = occasion;
  const changes = pairs.filter((pair) => differences(...pair).length > 0);
  if (changes.length === 0) return [];
  const blocks = changes.flatMap((pair): Block[] => [
    { type: 'heading', text: t('annex.assignment', { id: pair[0].id }) },
    {
      type: 'table',
      columns: [{ heading: t('annex.characteristic') }, { heading: t('annex.earlier') }, { heading: t(later) }],
      rows: describeComparison(...pair, words).map((row): Cell[] => [
        row.label,
        row.earlier,
        { text: row.later, marked: row.changed },
      ]),
    },
  ]);
  const key: Block = { type: 'paragraph', style: 'small', text: t('annex.changesKey', { mark: MARK }) };
  return [{ title: t('annex.changes'), blocks: [key, ...blocks] }];
}
