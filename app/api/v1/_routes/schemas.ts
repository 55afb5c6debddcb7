import { z } from 'zod';
import { VERDICTS } from '@/lib/compliance/result';
import { STATION_KINDS } from '@/lib/compliance/station';
import type { Column } from '@/lib/formats';
import { day, party } from '@/lib/server/platform/input';

const text = z.string().optional();
const figure = z.number().optional();

export const stationSchema = z.object({
  id: z.string(),
  name: text,
  operator: text,
  party: party.optional(),
  kind: z.enum(STATION_KINDS),
  latitude: z.number(),
  longitude: z.number(),
  frequency_mhz: figure,
  bandwidth_mhz: figure,
  eirp_dbm: figure,
  antenna_height_m: figure,
  effective_height_m: z.number().or(z.array(z.number()).length(36)).optional(),
  azimuth_deg: figure,
  beamwidth_deg: figure,
  front_to_back_db: figure,
  service_radius_km: figure,
  serving_station: text,
  in_use_on: day.optional(),
  replaces: text,
  tilt_deg: figure,
  pattern: text,
} satisfies Record<Column, z.ZodType>);

export const problemSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.number(),
  code: z.string(),
  detail: z.string(),
  errors: z.array(z.object({ code: z.string(), field: text, about: text, message: z.string() })),
});

export const noteSchema = z.object({ code: z.string(), message: z.string() });
export const referenceSchema = z.object({ reference: z.string() });
export const emptySchema = z.object({});

/** Unless it is asked for, a check answers exactly as the command line does. */
export const neighboursQuerySchema = z.object({
  neighbours: z.enum(['true', 'false']).optional().describe('Adds `densityNeighbours` to each density failure.'),
});

export const checkReportSchema = z.object({
  stations: z.array(
    z.object({
      id: z.string(),
      name: z.string().nullable(),
      verdict: z.enum(VERDICTS),
      distanceKm: z.number(),
      findings: z.array(
        z.object({
          item: z.string(),
          rule: z.string(),
          value: z.number().nullable(),
          limit: z.number().nullable(),
          margin: z.number().nullable(),
          result: z.enum(['pass', 'fail', 'unknown', 'informative']),
        }),
      ),
      assumptions: z.array(noteSchema),
      warnings: z.array(noteSchema),
      densityNeighbours: z
        .object({
          named: z.array(
            z.object({
              id: z.string(),
              name: z.string().nullable(),
              latitudeDeg: z.number(),
              longitudeDeg: z.number(),
              registered: z.boolean(),
            }),
          ),
          moreSites: z.number(),
          hiddenSites: z.number(),
        })
        .optional()
        .describe('Where density fails: the neighbours that the caller may see, and counts of the other sites.'),
    }),
  ),
  rejected: z.array(noteSchema.extend({ row: z.number() })),
});

export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item> } & Record<'page' | 'pageSize' | 'total', z.ZodNumber>> {
  return z.object({ items: z.array(item), page: z.number(), pageSize: z.number(), total: z.number() });
}

export const fileSchema = z.object({ name: z.string(), contentType: z.string(), size: z.number(), sha256: z.string() });
