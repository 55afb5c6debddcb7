import { z } from 'zod';
import { sitingGrid, type Bounds, type GridSize, type SitingGrid } from '@/lib/compliance/advice';
import { isLatvianBase } from '@/lib/compliance/density';
import type { Station } from '@/lib/compliance/station';
import type { Actor } from '../accounts/actor';
import { isStaff } from '../accounts/roles';
import { parseInput, reporting } from '../platform/input';
import { partiesKeptBy } from '../register/access';
import { contextForMoves } from './advise-context';
import { asCheckedBy } from './whose-check';

const latitude = z.number().min(-90).max(90);
const longitude = z.number().min(-180).max(180);
const count = z.number().int().min(1).max(128).default(64);

export const sitingSchema = z.object({
  bounds: z
    .object({ south: latitude, west: longitude, north: latitude, east: longitude })
    .refine(({ south, west, north, east }) => south < north && west < east, reporting('siting-bounds')),
  columns: count,
  rows: count,
});

export interface Siting extends SitingGrid {
  /** Density is counted without the entries that the actor may not see. It does not tell whether there are any. */
  hiddenLeftOut: boolean;
}

/** Where a station with these characteristics would be exempt, for any role. Nothing is stored. */
export async function sitingFor(
  actor: Actor,
  given: Station,
  area: Bounds,
  size: Partial<GridSize> = {},
  neighbours: readonly Station[] = [],
): Promise<Siting> {
  const { bounds, ...cells } = parseInput(sitingSchema, { ...size, bounds: area });
  const station = asCheckedBy(actor, given);
  const context = await contextForMoves(station.party, [station], actor);
  const seesWhole = isStaff(actor) && partiesKeptBy(actor).includes(station.party);
  return {
    ...sitingGrid(station, bounds, cells, context, neighbours),
    hiddenLeftOut: isLatvianBase(station) && !seesWhole,
  };
}
