import type { Party } from '@/lib/arrangement/party';
import { cellsAround, idsNamedBy } from '@/lib/compliance/bearing-on';
import type { CheckContext } from '@/lib/compliance/context';
import type { Station } from '@/lib/compliance/station';
import { checkDecisions } from '../arrangement/standing';
import { db } from '../database/client';
import type { Prisma } from '../database/generated/client';
import { libraryContext } from '../library/library-context';
import { maySee, toldTo, type Reader } from '../register/access';
import { findInBatches } from '../register/batches';
import type { Source } from '../register/enter';
import { termsOf } from '../register/entry';
import { refreshRegister } from '../register/refresh';

export interface ContextOptions {
  /** Whom the result is for, if not the staff of the stations' own Party. */
  reader?: Reader;
  /** What is being checked is not its own neighbour. */
  except?: Source;
  signal?: AbortSignal;
}

/** A Party's decisions, and as much of the register as can bear on these stations. */
export async function checkContext(
  party: Party,
  stations: readonly Station[],
  { reader, except, signal }: ContextOptions = {},
): Promise<CheckContext> {
  await refreshRegister();
  const live: Prisma.RegisterEntryWhereInput = {
    party: { in: [...new Set(stations.map((station) => station.party))] },
    fallenAway: false,
    state: { not: 'ceased' },
    OR: except && [{ source: { not: except.kind } }, { reference: { not: except.reference } }],
  };
  const named = await findInBatches(idsNamedBy(stations), (ids) =>
    db().registerEntry.findMany({ where: { ...live, stationId: { in: ids } } }),
  );
  const centres = [...stations, ...named.map((row) => termsOf(row).station)];
  const rows = await findInBatches(cellsAround(centres), (cells) =>
    db().registerEntry.findMany({ where: { ...live, cell: { in: cells } }, orderBy: { key: 'asc' } }),
  );
  const register = rows.map((row) => {
    const { on, conditionsShared, ...entry } = reader ? toldTo(reader, termsOf(row)) : termsOf(row);
    return reader && !maySee(reader, row) ? { ...entry, hidden: true } : entry;
  });
  return {
    ...(await checkDecisions(party)),
    ...(await libraryContext(party, stations, register, reader, signal)),
    register,
  };
}
