import { z } from 'zod';
import type { Station } from './station';

/** What a consent may limit, by column name. For a direction or a frequency, "at most" would mean nothing. */
export const LIMITED = {
  eirp_dbm: 'eirpDbm',
  antenna_height_m: 'antennaHeightM',
  effective_height_m: 'effectiveHeightM',
  service_radius_km: 'serviceRadiusKm',
  bandwidth_mhz: 'bandwidthMhz',
  beamwidth_deg: 'beamwidthDeg',
} as const satisfies Record<string, keyof Station>;

export type LimitName = keyof typeof LIMITED;
export const LIMIT_NAMES = Object.keys(LIMITED) as LimitName[];

/** The most that a consent allows. */
export type Limits = Partial<Record<LimitName, number>>;

/** As stored. */
export const limitsSchema: z.ZodType<Limits> = z.partialRecord(z.enum(LIMIT_NAMES), z.number());

/** As given. A figure outside these bounds is a slip, such as watts for dBm. */
export const givenLimitsSchema = z
  .strictObject({
    eirp_dbm: z.number().min(-50).max(130),
    antenna_height_m: z.number().min(0).max(30_000),
    effective_height_m: z.number().min(-1000).max(30_000),
    service_radius_km: z.number().min(0).max(1000),
    bandwidth_mhz: z.number().positive().max(1000),
    beamwidth_deg: z.number().positive().max(360),
  } satisfies Record<LimitName, z.ZodNumber>)
  .partial()
  .describe('The most that is allowed, by column name.');

/** The stricter of each. Undefined where nothing is limited. */
export function strictest(...all: (Limits | undefined)[]): Limits | undefined {
  const entries = LIMIT_NAMES.flatMap((name) => {
    const stated = all.flatMap((limits) => limits?.[name] ?? []);
    return stated.length > 0 ? [[name, Math.min(...stated)] as const] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** The lower of what was asked and what is allowed. A limit supplies no figure that the request lacked. */
export function withinLimits(station: Station, limits: Limits | undefined): Station {
  let held = station;
  for (const name of LIMIT_NAMES) {
    const [asked, most] = [station[LIMITED[name]], limits?.[name]];
    if (asked === undefined || most === undefined || [asked].flat().every((value) => value <= most)) continue;
    held = { ...held, [LIMITED[name]]: Array.isArray(asked) ? asked.map((value) => Math.min(value, most)) : most };
  }
  return held;
}
