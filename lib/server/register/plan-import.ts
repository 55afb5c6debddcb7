import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { SIGNED_ON } from '@/lib/arrangement/figures';
import type { Station } from '@/lib/compliance/station';
import { MOST_STATIONS, type RejectedRow } from '@/lib/formats';
import { withOriginalIds } from '@/lib/formats/original-ids';
import type { SourceRow } from '@/lib/formats/read-records';
import { readEachRegisterRow, registerFileRows, type RegisterRow } from '@/lib/formats/read-register';
import { Refusal, type Problem } from '@/lib/i18n/problem';
import { db } from '../database/client';
import type { RegisterEntry as Row } from '../database/generated/client';
import type { NewFile } from '../files/blobs';
import { line, parseInput, party, peek, stationRecords, withoutEmpty } from '../platform/input';
import { partiesKeptBy, type Reader } from './access';
import { findInBatches } from './batches';
import { withStateSet } from './history';
import { matchImport } from './match-import';
import { mendRows, openCells, type Mends, type OpenCell } from './mend-rows';
import type { Wanted } from './write-entries';

export const IMPORTED_BASES = ['in-use-before', 'coordinated-earlier'] as const;

export const importSchema = z.object({
  stations: stationRecords.describe(
    `At most ${MOST_STATIONS}, each also with \`basis\`, \`reference\`, \`conditions\`, \`status\`, \`their_id\` and limits such as \`limit_eirp_dbm\`.`,
  ),
  party: party.optional().describe("For stations that name none; by default the caller's."),
  basis: z.enum(IMPORTED_BASES).optional().describe('For stations that give none.'),
  reference: line().optional().describe('For stations coordinated earlier that give none.'),
  digest: line().optional().describe('That of a preview. The import is refused if it would now do anything else.'),
  leaveOutRejected: z.boolean().optional().describe('Imports the other rows, where some are rejected.'),
  confirmedMoves: z
    .array(z.string())
    .optional()
    .describe('If given, only the entries with these ids may change place. The rows of the others are left out.'),
});

/** A file, or the rows that a browser has read from one. */
export type ImportFile = (Pick<NewFile, 'name' | 'content'> | { name: string; rows: SourceRow[] }) & { mends?: Mends };

export interface PlannedRow extends Wanted {
  row: number;
  /** The row gives another state than an officer has set or a successor has caused, and that one stands. */
  keepsState?: boolean;
}

export interface ImportPlan extends Pick<z.output<typeof importSchema>, 'leaveOutRejected' | 'confirmedMoves'> {
  wanted: PlannedRow[];
  rejected: (RejectedRow & { cells: OpenCell[] })[];
  expectedDigest?: string;
}

/** Sets the stations of an input, or else of a file, beside what earlier imports entered. */
export async function planImport(reader: Reader, input: unknown, file?: ImportFile): Promise<ImportPlan> {
  const given = peek(input, 'stations');
  if (Array.isArray(given) && given.length > MOST_STATIONS)
    throw new Refusal('too-large', { code: 'too-many', field: 'stations', values: { maximum: MOST_STATIONS } });
  const fileRows = file && ('rows' in file ? file.rows : await registerFileRows(file.content, file.name));
  const schema = file ? importSchema.partial({ stations: true }) : importSchema;
  const { stations = [], basis, reference, digest, party, ...answers } = parseInput(schema, withoutEmpty(input));
  const rows = withOriginalIds(fileRows ?? stations.map((record, index) => ({ row: index + 1, record })));
  if (rows.length === 0) throw new Refusal('invalid', { code: 'required', field: 'stations' });

  const accepted: (RegisterRow & Pick<SourceRow, 'idIsRowNumber'>)[] = [];
  const rejected: ImportPlan['rejected'] = [];
  readEachRegisterRow(mendRows(rows, file?.mends ?? {}), { party: party ?? reader.party, basis }).forEach(
    (read, index) => {
      const source = rows[index]!;
      const reject = (fault: RejectedRow): void => void rejected.push({ ...fault, cells: openCells(source, fault) });
      if ('code' in read) return reject(read);
      const entry = read.basis === 'coordinated-earlier' ? { ...read, reference: read.reference ?? reference } : read;
      const problem = problemOf(reader, entry);
      if (problem) reject({ row: read.row, sheet: source.sheet, id: read.station.id, ...problem });
      else accepted.push({ ...entry, idIsRowNumber: source.idIsRowNumber });
    },
  );

  const matched = await matchImport(accepted, file !== undefined);
  const keyOf = await keysFor(matched.flatMap(({ station, held }) => (held ? [] : station)));
  const differs = (index: number, held?: Row): held is Row =>
    held !== undefined && !held.fallenAway && (accepted[index]!.state ?? held.state) !== held.state;
  const settled = await withStateSet(
    db(),
    matched.flatMap(({ held }, index) => (differs(index, held) ? held : [])),
  );
  const wanted = matched.map(({ station, held }, index): PlannedRow => {
    const { row, basis, reference, conditions, limits, theirId, state } = accepted[index]!;
    const terms = { station, basis: basis!, reference, conditions, limits, theirId };
    const keepsState = held !== undefined && settled.has(held.id);
    return { row, key: held?.key ?? keyOf(station), terms, held, ...(keepsState ? { keepsState } : { state }) };
  });
  return { ...answers, wanted, rejected, expectedDigest: digest };
}

/** An entry that has since been given another id still has the key of its first. */
async function keysFor(stations: Station[]): Promise<(station: Station) => string> {
  const keyOf = ({ party, operator, id }: Station): string => JSON.stringify(['import', party, operator ?? null, id]);
  const rows = await findInBatches(stations.map(keyOf), (keys) =>
    db().registerEntry.findMany({ where: { key: { in: keys } }, select: { key: true } }),
  );
  const taken = new Set(rows.map(({ key }) => key));
  return (station) => keyOf(station) + (taken.has(keyOf(station)) ? randomUUID() : '');
}

function problemOf(reader: Reader, { station, basis, reference, ended, state }: RegisterRow): Problem | undefined {
  if (!partiesKeptBy(reader).includes(station.party)) return { code: 'entry-of-other-party', field: 'party' };
  if (ended && !state) return { code: 'import-ended', field: 'status' };
  if (station.replaces !== undefined) return { code: 'import-replaces', field: 'replaces' };
  if (basis === 'coordinated-earlier')
    return reference ? undefined : { code: 'import-needs-reference', field: 'reference' };
  if (basis !== 'in-use-before') return { code: 'import-needs-basis', field: 'basis' };
  if (station.inUseOn !== undefined && station.inUseOn > SIGNED_ON)
    return { code: 'import-in-use-too-late', field: 'in_use_on', values: { day: { day: SIGNED_ON } } };
  return undefined;
}
