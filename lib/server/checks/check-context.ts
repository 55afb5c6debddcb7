import type { Edition } from '@/lib/arrangement/edition';
import type { Party } from '@/lib/arrangement/party';
import { cellsAround, idsNamedBy } from '@/lib/compliance/bearing-on';
import type { CheckContext } from '@/lib/compliance/context';
import type { Station } from '@/lib/compliance/station';
import { checkDecisions } from '../arrangement/standing';
import { editionInForce } from '../editions/in-force';
import { libraryContext } from '../library/library-context';
import { maySee, toldTo, type Reader } from '../register/access';
import { findInBatches } from '../register/batches';
import { registerNow } from '../register/coming';
import type { Source } from '../register/enter';
import { termsOf } from '../register/entry';
import { withReleased } from '../register/releases';
import type { Match } from '../register/store';

export interface ContextOptions {
  /** Whom the result is for, if not the staff of the stations' own Party. */
  reader?: Reader;
  /** What is being checked is not its own neighbour. */
  except?: Source;
  /** A request keeps its own. By default, the edition in force today. */
  edition?: Edition;
  signal?: AbortSignal;
}

/** A Party's decisions, and as much of the register as can bear on these stations. */
export async function checkContext(
  party: Party,
  stations: readonly Station[],
  { reader, except, edition: given, signal }: ContextOptions = {},
): Promise<CheckContext> {
  const { find } = await registerNow();
  const edition = given ?? (await editionInForce());
  const live: Match = {
    party: { in: [...new Set(stations.map((station) => station.party))] },
    fallenAway: false,
    state: { not: 'ceased' },
  };
  const others = {
    OR: except && [{ source: { not: except.kind } }, { reference: { not: except.reference } }],
  };
  const named = await findInBatches(idsNamedBy(stations), (ids) => find({ ...live, stationId: { in: ids } }, others));
  const centres = [...stations, ...named.map((row) => termsOf(row).station)];
  const rows = await findInBatches(cellsAround(centres, edition), (cells) =>
    find({ ...live, cell: { in: cells } }, others),
  );
  const held = rows.map((row) => ({ ...termsOf(row), source: row.source }));
  const register = (await withReleased(reader?.operator ?? null, held)).map((terms, index) => {
    const { on, conditionsShared, source, ...entry } = reader ? toldTo(reader, terms) : terms;
    return reader && !maySee(reader, rows[index]!) ? { ...entry, hidden: true } : entry;
  });
  return {
    ...(await checkDecisions(party)),
    ...(await libraryContext(party, stations, register, reader, signal)),
    register,
    edition,
  };
}
