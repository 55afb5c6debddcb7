import type { Day } from '@/lib/arrangement/day';
import { differences } from '@/lib/compliance/differences';
import { groupBy, isCoordinated } from '@/lib/compliance/register';
import { stationSchema } from '@/lib/compliance/schemas';
import type { Station } from '@/lib/compliance/station';
import { readStored } from '@/lib/record/stored';
import { db } from '../../database/client';
import { findInBatches } from '../batches';
import type { Entry } from '../entry';

export interface Notification {
  number: number;
  on: Day;
  ituReference?: string;
  station: Station;
}

export const ITU_STATUSES = ['due', 'changed', 'notified'] as const;

export interface ItuStanding {
  status: (typeof ITU_STATUSES)[number];
  /** The latest. */
  notification?: Notification;
}

export function isNotifiable({ basis, state, fallenAway }: Entry): boolean {
  return isCoordinated(basis) && state !== 'ceased' && !fallenAway;
}

/** What was notified of an entry holds also for the one that supersedes it, since they are one station. */
export async function ituStandings(entries: Entry[]): Promise<(entry: Entry) => ItuStanding> {
  const ids = entries.map(({ id }) => id);
  const superseded = await db().registerEntry.findMany({
    where: { supersededById: { not: null } },
    select: { id: true, supersededById: true },
  });
  const standsFor = new Map(superseded.map(({ id, supersededById }) => [id, supersededById!]));
  const rows = await findInBatches(new Set([...ids, ...standsFor.keys()]), (batch) =>
    db().ituNotification.findMany({ where: { entryId: { in: batch } } }),
  );
  const byEntry = groupBy(
    rows.sort((a, b) => b.number - a.number),
    ({ entryId }) => standsFor.get(entryId) ?? entryId,
  );
  return (entry) => {
    const row = byEntry.get(entry.id)?.[0];
    if (!row) return { status: 'due' };
    const station = readStored(stationSchema, row.station);
    // A notice carries no licensee.
    const isSame =
      station.id === entry.station.id &&
      differences(station, entry.station).every((key) => key === 'operator' || key === 'replaces');
    const notification = { number: row.number, on: row.on, ituReference: row.ituReference ?? undefined, station };
    return { status: isSame ? 'notified' : 'changed', notification };
  };
}
