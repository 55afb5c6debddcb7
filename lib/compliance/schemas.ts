import { z } from 'zod';
import { PARTIES } from '@/lib/arrangement/party';
import { VERDICTS, type StationResult } from './result';
import { STATION_KINDS, type Station } from './station';

// The shapes of what is stored. Values were held to their ranges when they were entered.

const [text, figure] = [z.string().optional(), z.number().optional()];

export const stationSchema: z.ZodType<Station> = z.object({
  id: z.string(),
  name: text,
  operator: text,
  party: z.enum(PARTIES),
  kind: z.enum(STATION_KINDS),
  latitudeDeg: z.number(),
  longitudeDeg: z.number(),
  frequencyMhz: figure,
  bandwidthMhz: figure,
  eirpDbm: figure,
  antennaHeightM: figure,
  effectiveHeightM: z.union([z.number(), z.array(z.number())]).optional(),
  azimuthDeg: figure,
  beamwidthDeg: figure,
  frontToBackDb: figure,
  tiltDeg: figure,
  pattern: text,
  serviceRadiusKm: figure,
  serviceRadiusAssumed: z.boolean().optional(),
  servingStation: text,
  inUseOn: text,
  replaces: text,
});
export const stationsSchema = z.array(stationSchema);

const resultFrame = z.object({
  id: z.string(),
  verdict: z.enum(VERDICTS),
  findings: z.custom(Array.isArray),
  assumptions: z.custom(Array.isArray),
  warnings: z.custom(Array.isArray),
});

/** A frozen result is only ever shown, and a request holds thousands, so no more than its frame is read. */
export const resultSchema = z.custom<StationResult>((value) => resultFrame.safeParse(value).success);
