import type { CheckContext } from '@/lib/compliance/context';
import { isLatvianBase } from '@/lib/compliance/density';
import type { Note } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import { waitingWarnings, type WaitingStation } from '@/lib/compliance/waiting';
import { isOpen, STATUSES } from '@/lib/procedures/preliminary';
import { stationSchema, stationsSchema } from '@/lib/compliance/schemas';
import { readStored } from '@/lib/record/stored';
import { isStaff } from '../accounts/roles';
import { db } from '../database/client';
import { partiesKeptBy, type Reader } from '../register/access';
import { inSlices } from './slices';

/** The density warnings for Latvian stations, from what waits in cases that the reader may see. */
export async function warnOfWaiting(
  reader: Reader,
  stations: readonly Station[],
  { register = [], edition }: CheckContext,
  signal?: AbortSignal,
): Promise<Map<Station, Note>> {
  if (!stations.some(isLatvianBase)) return new Map();
  // Density binds Latvia alone, and its plans are not for a hosted Russia to read.
  if (isStaff(reader) ? !partiesKeptBy(reader).includes('LVA') : reader.party !== 'LVA') return new Map();
  const waiting = [...(await appliedFor(reader)), ...(await offered(reader)), ...(await drafted(reader))];
  return inSlices(waitingWarnings(stations, register, waiting, edition), signal);
}

/** Even a count would tell an operator where a competitor plans to build, so it is warned of its own plans alone. */
async function appliedFor(reader: Reader): Promise<WaitingStation[]> {
  const rows = await db().$queryRaw<{ reference: string; station: unknown }[]>`
    SELECT item.station, application.reference
    FROM "ApplicationItem" item JOIN "Application" application ON application.id = item."applicationId"
    WHERE application.party::text = ${reader.party}
      AND (${isStaff(reader)} OR application.operator = ${reader.operator?.name ?? ''})
      AND (item.state = 'submitted' OR item.state = 'requested' AND NOT EXISTS (
        SELECT 1 FROM "RegisterEntry" entry
        WHERE entry.source = 'request' AND entry.reference = item."requestReference" AND entry."stationId" = item."stationId"))`;
  return rows.map(({ reference, station }) => ({ reference, station: readStored(stationSchema, station) }));
}

/** The present version of each open case. Only the stations are read, since an act also holds their whole check. */
async function offered(reader: Reader): Promise<WaitingStation[]> {
  const rows = await db().$queryRaw<{ reference: string; stations: unknown }[]>`
    SELECT c.reference, act.body->'offer'->'stations' AS stations
    FROM "PreliminaryCase" c JOIN "Act" act ON act."caseId" = c.id
    WHERE c."proposingParty" = 'LVA' AND c.status = ANY(${STATUSES.filter(isOpen)}) AND act.number = c."offeredIn"
      AND (${isStaff(reader)} OR c."proposerId" = ${reader.operator?.id ?? ''})`;
  return rows.flatMap(({ reference, stations }) =>
    readStored(stationsSchema, stations).map((station) => ({ station, reference })),
  );
}

async function drafted(reader: Reader): Promise<WaitingStation[]> {
  if (!isStaff(reader)) return [];
  const rows = await db().request.findMany({
    where: { sent: false, undone: false, requestingParty: 'LVA', enteredBy: reader.party },
    select: { reference: true, stations: true },
  });
  return rows.flatMap(({ reference, stations }) =>
    readStored(stationsSchema, stations).map((station) => ({ station, reference })),
  );
}
