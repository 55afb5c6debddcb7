import type { Party } from '@/lib/arrangement/party';
import { compareLists, type Compared } from '@/lib/compliance/compare/compare-lists';
import type { Comparison } from '@/lib/documents/compare/comparison';
import { stationSchema } from '@/lib/compliance/schemas';
import { listSchema } from '@/lib/documents/compare/read-list';
import { readStored } from '@/lib/record/stored';
import type { Actor } from '../accounts/actor';
import { isStaff, requireRole } from '../accounts/roles';
import { inSlices } from '../checks/slices';
import { db } from '../database/client';
import { ENTRY_ORDER, matching } from '../register/list-entries';
import { registerNow } from '../register/coming';

export interface ComparedEntry extends Compared {
  entryId: string;
  /** It was never put to the other Party, which may not learn of it. */
  withheld: boolean;
}

export interface RegisterComparison extends Comparison<ComparedEntry> {
  file: { name: string; parties: Party[]; uploadedAt: Date };
}

const KEPT_MS = 5 * 60_000;
/** The last result, so that turning a page does not pair a large register again. */
let kept: { key: string; comparison: RegisterComparison; timer: NodeJS.Timeout } | undefined;

/** The user's file beside the register as it stands now: what has a basis and has not ceased, of the Parties in the file. */
export async function compareRegister(actor: Actor): Promise<RegisterComparison | undefined> {
  requireRole(actor, isStaff);
  const own = { userId: actor.id };
  const head = await db().comparedFile.findUnique({ where: own, select: { version: true } });
  if (!head) return undefined;
  const register = await registerNow();
  const where = await matching(actor, {}, register);
  // Every change of an entry adds to its history or takes the entry away.
  const history = await db().registerEvent.aggregate({ _count: true, _max: { number: true } });
  const keyOf = (version: string): string => JSON.stringify([version, where, history]);
  if (kept?.key === keyOf(head.version)) return kept.comparison;

  const stored = await db().comparedFile.findUnique({ where: own });
  if (!stored) return undefined;
  const { name, parties, uploadedAt, version, content } = stored;
  const { stations, ...theirs } = readStored(listSchema, JSON.parse(new TextDecoder().decode(content)));
  const rows = await db().registerEntry.findMany({
    where: { AND: [where, register.where({ party: { in: parties }, state: { not: 'ceased' } })] },
    orderBy: ENTRY_ORDER,
  });
  const entries = rows.map(register.held).map(({ id, station, party, shared }) => ({
    entryId: id,
    station: readStored(stationSchema, station),
    withheld: party === actor.party && !shared,
  }));
  const comparison = {
    file: { name, parties, uploadedAt },
    ours: { rejected: [], ended: [] },
    theirs,
    lines: await inSlices(compareLists(entries, stations)),
  };
  clearTimeout(kept?.timer);
  kept = { key: keyOf(version), comparison, timer: setTimeout(() => (kept = undefined), KEPT_MS).unref() };
  return comparison;
}
