import { REGISTER_COLUMNS, type Column } from '@/lib/exchange/columns';
import { readRows, type SourceRow } from '@/lib/exchange/read-records';
import { guessMapping, isEmpty, openQuestions, textOf } from '@/lib/exchange/table';
import type { ColumnMapping, MappingOptions, Meaning, Table } from '@/lib/exchange/table';
import { mappedRows } from '@/lib/exchange/table/apply-mapping';
import { faultyRows } from './find-faulty';
import { packRows } from './given-rows';
import type { Job, Layout, Preview, ReadingState } from './preview';

const SAMPLES = 3;
const LONGEST_SAMPLE = 40;
const MOST_WARNINGS = 100;

const GIVEN_BY: Partial<Record<Column, Meaning[]>> = {
  party: ['party'],
  kind: ['kind'],
  frequency_mhz: ['frequency', 'lower_edge', 'band_edges', 'downlink', 'uplink'],
  bandwidth_mhz: ['bandwidth', 'lower_edge', 'band_edges'],
  eirp_dbm: ['eirp', 'erp', 'power', 'transmitter_power'],
  antenna_height_m: ['antenna_height'],
  service_radius_km: ['service_radius'],
};

/** A table as the user's choices make it: what the preview shows, and the rows for the server. */
export async function readTable(
  table: Table,
  { file, choices, setting, memory }: Job,
  onProgress?: MappingOptions['onProgress'],
): Promise<Pick<ReadingState, 'preview' | 'rows'>> {
  const headingsKey = JSON.stringify(table.headings);
  const guessed = guessMapping(table).columns;
  const recalled = choices.layout ? undefined : memory[headingsKey];
  const layout: Layout = choices.layout ?? recalled ?? { columns: guessed };
  const { columns, datum, dateOrder } = layout;
  // The radius goes to the server apart from the rows, so that it stays an assumption.
  const values = { ...choices.fill, service_radius_km: '' };
  const further = setting.forRegister ? REGISTER_COLUMNS : [];
  const options = { ...setting, values, datum, dateOrder, mended: choices.mends, onProgress };
  const has = (meanings: Meaning[]): boolean => columns.some(({ meaning }) => meaning && meanings.includes(meaning));

  const questions = openQuestions(table, columns, options);
  if (!has(['coordinates']) && !(has(['latitude', 'x']) && has(['longitude', 'y'])))
    questions.splice(
      0,
      Infinity,
      { answer: 'meaning', code: 'import-no-position' },
      ...questions.filter(({ answer }) => answer === 'encoding'),
    );
  const { rows, warnings = [] } = table.encodingUnsure
    ? { rows: [] }
    : await mappedRows(table, layout, options, further);
  const { stations, rejected } = readRows(rows, options);
  // Until the questions are answered, their rows are rejected for no fault of their own.
  const faults = questions.length > 0 ? [] : rejected;
  const samples = columns.map((_, index) => samplesOf(table, index));
  const isFurther = (heading: string): boolean => further.some((name) => name === heading.trim().toLowerCase());

  const preview: Preview = {
    sheets: table.sheets,
    encoding: table.encodingUnsure ? undefined : table.encoding,
    headingsKey,
    layout,
    remembered: recalled && columns.filter((column, index) => differs(column, guessed[index])),
    samples,
    unread: columns.flatMap(({ heading, meaning }, index) =>
      meaning || isFurther(heading) || samples[index]!.length === 0 ? [] : heading,
    ),
    questions,
    lacking: (Object.keys(GIVEN_BY) as Column[]).filter(
      (column) => !has(GIVEN_BY[column]!) && !(column === 'party' && setting.party),
    ),
    counts: { stations: stations.length, faulty: faults.length, warnings: warnings.length },
    faulty: questions.length > 0 ? [] : faultyRows(table, columns, rejected, choices.mends),
    warnings: warnings.slice(0, MOST_WARNINGS),
    points: rows.flatMap(pointOf),
  };
  return { preview, rows: questions.length > 0 ? undefined : packRows({ fileName: file.name, rows }) };
}

function differs(one: ColumnMapping, other?: ColumnMapping): boolean {
  return one.meaning !== other?.meaning || one.unit !== other.unit || one.resembles !== other.resembles;
}

function samplesOf({ rows }: Table, index: number): string[] {
  const found = new Set<string>();
  for (const { cells } of rows) {
    const cell = cells[index];
    if (!isEmpty(cell)) found.add((textOf(cell) || JSON.stringify(cell)).slice(0, LONGEST_SAMPLE));
    if (found.size === SAMPLES) break;
  }
  return [...found];
}

/** Rejected rows too: a position in the wrong place is best seen on the map. */
function pointOf({ row, record }: SourceRow): Preview['points'] {
  const { id, latitude, longitude } = (record ?? {}) as Record<string, unknown>;
  if (typeof latitude !== 'number' || typeof longitude !== 'number') return [];
  if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) return [];
  return [{ station: { id: textOf(id) || String(row), latitudeDeg: latitude, longitudeDeg: longitude } }];
}
