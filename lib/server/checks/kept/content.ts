import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { z } from 'zod';
import type { Party } from '@/lib/arrangement/party';
import { amendmentSchema, type Amendment } from '@/lib/compliance/amendment';
import { resultSchema, stationSchema } from '@/lib/compliance/schemas';
import type { Checked } from '@/lib/formats/export/check-listing';
import type { RejectedRow } from '@/lib/formats/read-records';
import { readStored } from '@/lib/record/stored';
import { party } from '../../platform/input';
import { pacer } from '../slices';

/** All of a check but its stations. */
export interface CheckFrame {
  rejected: RejectedRow[];
  flagged: RejectedRow[];
  amendments: Amendment[];
  /** The radius that was stated for the whole file. */
  serviceRadiusKm?: number;
  incomingFrom?: Party;
}

export interface CheckContent extends CheckFrame {
  stations: Checked[];
}

const STATIONS_PER_LINE = 250;
const NEWLINE = 0x0a;

const rowFrame = z.object({ row: z.number(), code: z.string() });
const rows = z.array(z.custom<RejectedRow>((value) => rowFrame.safeParse(value).success));
const frameSchema: z.ZodType<CheckFrame> = z.object({
  rejected: rows,
  flagged: rows,
  amendments: z.array(amendmentSchema),
  serviceRadiusKm: z.number().optional(),
  incomingFrom: party.optional(),
});
const lineSchema = z.array(z.object({ station: stationSchema, result: resultSchema }));

/** A line at a time, so that a whole network keeps no other user waiting. Gzip members may follow each other. */
export async function pack({ stations, ...frame }: CheckContent): Promise<Uint8Array<ArrayBuffer>> {
  const line = (value: unknown): Promise<Buffer> => promisify(gzip)(`${JSON.stringify(value)}\n`, { level: 1 });
  const parts = [await line(frame)];
  for (let start = 0; start < stations.length; start += STATIONS_PER_LINE)
    parts.push(await line(stations.slice(start, start + STATIONS_PER_LINE)));
  return Buffer.concat(parts);
}

export async function unpack(packed: Uint8Array): Promise<CheckContent> {
  const bytes = await promisify(gunzip)(packed);
  let start = 0;
  const next = (): unknown => JSON.parse(bytes.toString('utf8', start, (start = bytes.indexOf(NEWLINE, start) + 1)));
  const content: CheckContent = { ...readStored(frameSchema, next()), stations: [] };
  for (const pace = pacer(); start < bytes.length; await pace())
    content.stations.push(...readStored(lineSchema, next()));
  return content;
}
