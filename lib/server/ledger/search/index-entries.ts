import { PARTIES } from '@/lib/arrangement/party';
import { readStored } from '@/lib/record/stored';
import type { Transaction } from '../../database/client';
import { Prisma, type RegisterEntry } from '../../database/generated/client';
import { namedStationSchema, textOfStation, textsOf } from './act-texts';
import { AUDIENCE, insertRows } from './rows';

/** It changes with any text of an entry, and is the id of the entry's first row. */
const STAMP = Prisma.sql`e.id || left(md5(concat(e."searchText", e.conditions, e."conditionsShared")), 12)`;

type Outdated = Pick<RegisterEntry, 'id' | 'station' | 'reference' | 'theirId' | 'conditions' | 'conditionsShared'>;

/**
 * Indexes the register entries that are new or changed: those of one request, or all. Who may see an entry at all is
 * asked of the entry itself, at each search.
 */
export async function indexEntries(tx: Transaction, ofRequest?: string): Promise<void> {
  const chosen = ofRequest ? Prisma.sql`AND e.source = 'request' AND e.reference = ${ofRequest}` : Prisma.empty;
  const entries = await tx.$queryRaw<(Outdated & { stamp: string })[]>`
    SELECT e.id, e.station, e.reference, e."theirId", e.conditions, e."conditionsShared", ${STAMP} AS stamp
    FROM "RegisterEntry" e WHERE NOT EXISTS (SELECT FROM "SearchRow" r WHERE r.id = ${STAMP}) ${chosen}
    FOR NO KEY UPDATE OF e SKIP LOCKED`;
  if (entries.length === 0) return;
  await tx.$executeRaw`DELETE FROM "SearchRow" WHERE "entryId" = ANY(${entries.map(({ id }) => id)})`;
  const rows = entries.flatMap(({ id, stamp, station, reference, theirId, conditions, conditionsShared }) =>
    [
      textOfStation(readStored(namedStationSchema, station)),
      ...textsOf('case', [reference]),
      ...textsOf('theirId', [theirId]),
      ...textsOf('conditions', [conditions]),
    ].map((text, at) => ({
      ...{ ...text, id: at === 0 ? stamp : `${stamp}/${at}`, origin: stamp, entryId: id },
      // Shared conditions may speak of a competitor's stations.
      audience: text.field === 'conditions' && conditionsShared ? [...PARTIES] : [...PARTIES, AUDIENCE.owner],
    })),
  );
  await insertRows(tx, rows);
}
