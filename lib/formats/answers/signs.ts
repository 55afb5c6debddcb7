import type { Station } from '@/lib/compliance/station';
import type { Point } from '@/lib/geo/point';
import { readEirp, readEmission } from '../table/emission';
import type { Meaning } from '../table/meanings';
import { datumsOf, readPosition } from '../table/position';
import { RowReader } from '../table/row-reader';
import type { Table } from '../table/table';
import type { Role } from './roles';
import type { AnswerTable } from './tables';

export type Figure = keyof Pick<
  Station,
  | 'frequencyMhz'
  | 'azimuthDeg'
  | 'bandwidthMhz'
  | 'eirpDbm'
  | 'antennaHeightM'
  | 'effectiveHeightM'
  | 'beamwidthDeg'
  | 'serviceRadiusKm'
  | 'tiltDeg'
>;

/** What a row says of its station. */
export interface Signs {
  ourId?: string;
  theirId?: string;
  reference?: string;
  name?: string;
  place?: Point & { text: string };
  figures: Partial<Record<Figure, { value: number; text: string }>>;
  /** Columns of characteristics whose cell is no figure: "50 at most" may have been typed over ours. */
  unread: number[];
}

const POSITION: Meaning[] = ['latitude', 'longitude', 'coordinates', 'x', 'y'];
const ALL_ROUND = /^(omni|nd$|visvirz|круг|ненапр)/i;
const HEIGHTS = /^(?:-?[\d.]+ ){35}-?[\d.]+$/;

/** Positions and figures are read as in a list of stations. */
export async function signReader(
  { headings, lines }: AnswerTable,
  roles: readonly Role[],
  notes: readonly string[],
): Promise<(cells: string[]) => Signs> {
  const table: Table = {
    format: 'text',
    sheets: [],
    headings,
    rows: lines,
    titles: new Map([[undefined, notes.join('\n')]]),
  };
  const columns = roles.map((role) => (role.is === 'station' ? role.mapping : { heading: '', meaning: null }));
  const row = new RowReader(table, columns, { powerUnit: 'dBm' });
  const datums = await datumsOf(table, row);
  const [ourId, theirId, reference] = ['ourId', 'theirId', 'reference'].map((is) =>
    roles.findIndex((role) => role.is === is),
  );
  return (cells) => {
    row.cells = cells.map((text) => (ALL_ROUND.test(text) || HEIGHTS.test(text) ? '' : text));
    row.problems = [];
    const textAt = (at = -1): string | undefined => (/^[-–—]?$/.test(cells[at] ?? '') ? undefined : cells[at]);
    const shown = (...meanings: Meaning[]): string =>
      meanings.flatMap((meaning) => textAt(row.filled(meaning)?.index) ?? []).join(' ');
    const { latitudeDeg, longitudeDeg } = readPosition(row, datums);
    const [frequencyMhz, bandwidthMhz] = readEmission(row, 'base');
    const read: [Figure, number | undefined, ...Meaning[]][] = [
      ['frequencyMhz', frequencyMhz, 'frequency', 'downlink', 'band_edges', 'lower_edge', 'upper_edge'],
      ['azimuthDeg', row.quantity('azimuth'), 'azimuth'],
      ['bandwidthMhz', bandwidthMhz, 'bandwidth', 'band_edges'],
      ['eirpDbm', readEirp(row), 'eirp', 'erp', 'power', 'transmitter_power'],
      ['antennaHeightM', row.quantity('antenna_height'), 'antenna_height'],
      ['effectiveHeightM', row.quantity('effective_height'), 'effective_height'],
      ['beamwidthDeg', row.quantity('beamwidth'), 'beamwidth'],
      ['serviceRadiusKm', row.quantity('service_radius'), 'service_radius'],
      ['tiltDeg', row.quantity('tilt'), 'tilt'],
    ];
    const figures: Signs['figures'] = {};
    for (const [figure, value, ...meanings] of read)
      if (value !== undefined) figures[figure] = { value, text: shown(...meanings) };
    return {
      ourId: cells[ourId!] || undefined,
      theirId: textAt(theirId),
      reference: textAt(reference),
      name: cells[row.columns.get('name')?.[0]?.index ?? -1] || undefined,
      place:
        latitudeDeg === undefined || longitudeDeg === undefined
          ? undefined
          : { latitudeDeg, longitudeDeg, text: shown(...POSITION) },
      figures,
      unread: [
        ...new Set(row.problems.flatMap(({ values }) => (typeof values?.column === 'number' ? values.column : []))),
      ],
    };
  };
}
