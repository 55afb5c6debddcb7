import { REGISTER_COLUMNS, type Column } from '@/lib/formats/columns';
import { readRows, type SourceRow } from '@/lib/formats/read-records';
import { readRegisterStations } from '@/lib/formats/read-register';
import { isFurtherColumn } from '@/lib/formats/register-words';
import { guessMapping, isEmpty, openQuestions, textOf } from '@/lib/formats/table';
import type { MappingOptions, Meaning, Table } from '@/lib/formats/table';
import { mappedRows } from '@/lib/formats/table/apply-mapping';
import { isNoChange, withChanges } from './change-layout';
import { FIGURES, withTypedColumns } from './figures';
import { rowsToMend } from './find-faulty';
import { packRows } from './given-rows';
import type { Job, PageQuestion, Preview, ReadingState } from './preview';
import { recallLayout } from './recall-layout';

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
  { file, choices, setting, memory, labels }: Job,
  onProgress?: MappingOptions['onProgress'],
): Promise<Pick<ReadingState, 'preview' | 'rows'>> {
  const headingsKey = JSON.stringify(table.headings);
  const guessed = guessMapping(table).columns;
  const kept = !choices.memory || choices.memory === 'settled' ? memory[headingsKey] : undefined;
  const recalled = kept && {
    by: kept.by,
    on: kept.on,
    mayForget: kept.mayForget,
    ...recallLayout(table, guessed, kept),
  };
  const layout = choices.layout ?? withChanges({ columns: guessed }, recalled?.used ?? { columns: {} });
  const { columns, datum, dateOrder } = layout;
  // The radius goes to the server apart from the rows, so that it stays an assumption.
  const values = { ...choices.fill, service_radius_km: '' };
  const further = setting.forRegister ? REGISTER_COLUMNS : [];
  const options = { ...setting, values, datum, dateOrder, mended: choices.mends, onProgress };
  const has = (meanings: Meaning[]): boolean => columns.some(({ meaning }) => meaning && meanings.includes(meaning));

  const questions: PageQuestion[] = openQuestions(table, columns, options);
  if (!has(['party']) && !setting.party && !choices.fill?.party)
    questions.unshift({ answer: 'party', code: 'import-ask-party' });
  if (!has(['coordinates']) && !(has(['latitude', 'x']) && has(['longitude', 'y'])))
    questions.splice(
      0,
      Infinity,
      { answer: 'meaning', code: 'import-no-position' },
      ...questions.filter(({ answer }) => answer === 'encoding'),
    );
  if (recalled && !isNoChange(recalled.contested) && !choices.memory)
    questions.unshift({ answer: 'memory', code: 'import-ask-memory' });
  const typed = withTypedColumns(table, columns, choices, labels);
  const { rows, warnings = [] } = table.encodingUnsure
    ? { rows: [] }
    : await mappedRows(typed.table, typed, options, further);
  const { stations, rejected } = (setting.forRegister ? readRegisterStations : readRows)(rows, options);
  // Until the questions are answered, their rows are rejected for no fault of their own.
  const faults = questions.length > 0 ? [] : rejected;
  const hasRadius = setting.radiusStated || choices.fill?.service_radius_km;
  const needed = FIGURES.filter(({ column }) => column !== 'service_radius_km' || !hasRadius);
  const { faulty, incomplete, incompleteCount } =
    questions.length > 0
      ? { faulty: [], incomplete: [], incompleteCount: 0 }
      : rowsToMend(table, columns, { rows, rejected }, choices, needed);
  const samples = columns.map((_, index) => samplesOf(table, index));
  const isFurther = (heading: string): boolean => isFurtherColumn(heading, further);

  const preview: Preview = {
    sheets: table.sheets,
    encoding: table.encodingUnsure ? undefined : table.encoding,
    headingsKey,
    layout,
    guessed,
    recalled,
    samples,
    unread: columns.flatMap(({ heading, meaning }, index) =>
      meaning || isFurther(heading) || samples[index]!.length === 0 ? [] : heading,
    ),
    questions,
    lacking: (Object.keys(GIVEN_BY) as Column[]).filter(
      (column) => !has(GIVEN_BY[column]!) && !(column === 'party' && setting.party),
    ),
    counts: {
      stations: stations.length,
      faulty: faults.length,
      incomplete: incompleteCount,
      warnings: warnings.length,
    },
    faulty,
    incomplete,
    warnings: warnings.slice(0, MOST_WARNINGS),
    points: rows.flatMap(pointOf),
  };
  return { preview, rows: questions.length > 0 ? undefined : packRows({ fileName: file.name, rows }) };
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
