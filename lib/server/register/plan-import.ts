import { z } from 'zod';
import { SIGNED_ON } from '@/lib/arrangement/figures';
import { MOST_STATIONS, type RejectedRow } from '@/lib/exchange';
import type { SourceRow } from '@/lib/exchange/read-records';
import { readRegisterRows, registerFileRows, type RegisterRow } from '@/lib/exchange/read-register';
import { Refusal, type Problem } from '@/lib/i18n/problem';
import { db } from '../database/client';
import type { NewFile } from '../files/blobs';
import { line, parseInput, party, peek, stationRecords, withoutEmpty } from '../input';
import { partiesKeptBy, type Reader } from './access';
import { findInBatches } from './batches';
import type { Wanted } from './write-entries';

export const IMPORTED_BASES = ['in-use-before', 'coordinated-earlier'] as const;

export const importSchema = z.object({
  stations: stationRecords.describe(
    `At most ${MOST_STATIONS}, each also with \`basis\`, \`reference\` and \`conditions\`.`,
  ),
  party: party.optional().describe("For stations that name none; by default the caller's."),
  basis: z.enum(IMPORTED_BASES).optional().describe('For stations that give none.'),
  reference: line().optional().describe('For stations coordinated earlier that give none.'),
  digest: line().optional().describe('That of a preview. The import is refused if it would now do anything else.'),
});

/** A file, or the rows that a browser has read from one. */
export type ImportFile = Pick<NewFile, 'name' | 'content'> | { name: string; rows: SourceRow[] };

export interface ImportPlan {
  wanted: (Wanted & { row: number })[];
  rejected: RejectedRow[];
  expectedDigest?: string;
}

/** Sets the stations of an input, or else of a file, beside what earlier imports entered. */
export async function planImport(reader: Reader, input: unknown, file?: ImportFile): Promise<ImportPlan> {
  const given = peek(input, 'stations');
  if (Array.isArray(given) && given.length > MOST_STATIONS)
    throw new Refusal('too-large', { code: 'too-many', field: 'stations', values: { maximum: MOST_STATIONS } });
  const fileRows = file && ('rows' in file ? file.rows : await registerFileRows(file.content, file.name));
  const schema = file ? importSchema.partial({ stations: true }) : importSchema;
  const { stations = [], basis, reference, digest, party = reader.party } = parseInput(schema, withoutEmpty(input));
  const rows: SourceRow[] = fileRows ?? stations.map((record, index) => ({ row: index + 1, record }));
  if (rows.length === 0) throw new Refusal('invalid', { code: 'required', field: 'stations' });

  const { entries, rejected } = readRegisterRows(rows, { party, basis });
  const wanted: ImportPlan['wanted'] = [];
  for (const read of entries) {
    const entry = read.basis === 'coordinated-earlier' ? { ...read, reference: read.reference ?? reference } : read;
    const { row, station, basis, ...rest } = entry;
    const problem = problemOf(reader, entry);
    if (problem) rejected.push({ row, id: station.id, ...problem });
    // An id is unique only for its operator.
    const key = JSON.stringify(['import', station.party, station.operator ?? null, station.id]);
    if (!problem && basis) wanted.push({ row, key, terms: { station, basis, ...rest } });
  }
  const held = await findInBatches(
    wanted.map(({ key }) => key),
    (keys) => db().registerEntry.findMany({ where: { key: { in: keys } } }),
  );
  const byKey = new Map(held.map((row) => [row.key, row]));
  return {
    wanted: wanted.map((one) => ({ ...one, held: byKey.get(one.key) })),
    rejected: rejected.sort((a, b) => a.row - b.row),
    expectedDigest: digest,
  };
}

function problemOf(reader: Reader, { station, basis, reference, ended }: RegisterRow): Problem | undefined {
  if (!partiesKeptBy(reader).includes(station.party)) return { code: 'entry-of-other-party', field: 'party' };
  if (ended) return { code: 'import-ended', field: 'status' };
  if (station.replaces !== undefined) return { code: 'import-replaces', field: 'replaces' };
  if (basis === 'coordinated-earlier')
    return reference ? undefined : { code: 'import-needs-reference', field: 'reference' };
  if (basis !== 'in-use-before') return { code: 'import-needs-basis', field: 'basis' };
  if (station.inUseOn !== undefined && station.inUseOn > SIGNED_ON)
    return { code: 'import-in-use-too-late', field: 'in_use_on', values: { day: { day: SIGNED_ON } } };
  return undefined;
}
